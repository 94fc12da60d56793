import type { Cue, LinkedTrack } from '@/lib/core/transcript/model';
import { type Fields, fieldsOf, listOf } from '@/lib/core/util/untrusted';
import type { Parsed, ReadHints } from '../reader';
import { type Annotation, isInline, linksAmong, readInline, transcriptAnnotationsOf } from './iiif-annotations';
import { chaptersByCanvas, closeChapters } from './iiif-ranges';
import { asList, bodiesOf, iiifLabel, iiifString } from './iiif-values';
import type { JsonReader, JsonSource } from './source';

interface CanvasContent {
  annotations: Annotation[];
  links: LinkedTrack[];
  chapters: Cue[];
}

const DURATION_TOLERANCE_SECONDS = 1;

/** Reads IIIF Presentation 3: a manifest, or an annotation page that a manifest links to. */
export const iiif: JsonReader = (source) => {
  if (source.root.type === 'Manifest') return readManifest(source);
  if (source.root.type !== 'AnnotationPage') return undefined;
  const annotations = transcriptAnnotationsOf(source.root, source);
  const links = linksAmong(resourcesOf(annotations), source.hints.language);
  return { format: 'iiif-annotations', ...readInline(annotations, source), links };
};

function readManifest(source: JsonSource): Parsed {
  const { root, collector, hints } = source;
  const canvases = listOf(root.items).map(fieldsOf);
  const chapters = chaptersByCanvas(root.structures, hints.language);
  const contentOf = (canvas: Fields): CanvasContent => ({
    // The manifest's own annotations and renderings can be assigned to a canvas only if there is just one.
    ...transcriptsOf(canvas, canvases.length === 1 ? [canvas, root] : [canvas], source),
    chapters: chapters.get(iiifString(canvas.id)) ?? [],
  });
  const match = matchingCanvas(canvases, hints.media);
  if (!match && canvases.length > 1) collector.warn('firstCanvas', canvases.length);
  const canvas = match ?? canvases.find((candidate) => hasContent(contentOf(candidate))) ?? {};
  const content = contentOf(canvas);
  const title = iiifLabel(root.label, hints.language);
  return {
    format: 'iiif-manifest',
    ...readInline(content.annotations, source),
    links: content.links,
    chapters: closeChapters(content.chapters, canvas.duration),
    ...(title && { metadata: { Title: title } }),
    ...(match && { matchesMedia: true }),
  };
}

function matchingCanvas(canvases: readonly Fields[], { url, duration }: ReadHints['media'] = {}): Fields | undefined {
  const withoutQuery = (id: unknown): string | undefined => iiifString(id).split(/[?#]/, 1)[0];
  const path = withoutQuery(url);
  const byUrl = path && canvases.find((canvas) => paintingsOf(canvas).some(({ id }) => withoutQuery(id) === path));
  if (byUrl) return byUrl;
  const byDuration = canvases.filter(
    (canvas) =>
      typeof canvas.duration === 'number' &&
      Math.abs(canvas.duration - (duration ?? Infinity)) <= DURATION_TOLERANCE_SECONDS,
  );
  return byDuration.length === 1 ? byDuration[0] : undefined;
}

function paintingsOf(canvas: Fields): Fields[] {
  const annotations = listOf(canvas.items).flatMap((page) => listOf(fieldsOf(page).items));
  return annotations.flatMap((annotation) => bodiesOf(fieldsOf(annotation).body));
}

function transcriptsOf(canvas: Fields, owners: readonly Fields[], source: JsonSource): Omit<CanvasContent, 'chapters'> {
  const pages = owners.flatMap(({ annotations }) => asList(annotations).map(fieldsOf));
  const annotations = transcriptAnnotationsOf(pages, source);
  const resources = [
    ...resourcesOf(annotations),
    ...pages.filter(({ items }) => items === undefined),
    ...paintingsOf(canvas).filter(({ type }) => type === 'Text'),
    ...owners.flatMap(({ rendering }) => bodiesOf(rendering)),
  ];
  return { annotations, links: linksAmong(resources, source.hints.language) };
}

/** A body without a label inherits the label of its annotation. */
function resourcesOf(annotations: readonly Annotation[]): Fields[] {
  return annotations.flatMap(({ bodies, label }) => bodies.map((body) => ({ label, ...body })));
}

function hasContent({ annotations, links, chapters }: CanvasContent): boolean {
  return links.length + chapters.length > 0 || annotations.some(({ bodies }) => bodies.some(isInline));
}
