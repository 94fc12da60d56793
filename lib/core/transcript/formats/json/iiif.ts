import type { Cue, LinkedTrack } from '@/lib/core/transcript/model';
import type { Parsed, Wanted } from '../reader';
import { type Annotation, isInline, linksAmong, readInline, transcribing } from './iiif-annotations';
import { chaptersByCanvas, closeChapters } from './iiif-ranges';
import { bodiesOf, iiifLabel, iiifString, several } from './iiif-values';
import { type Fields, fieldsOf, type JsonReader, type JsonSource, listOf } from './source';

interface Content {
  annotations: Annotation[];
  links: LinkedTrack[];
  chapters: Cue[];
}

const DURATION_TOLERANCE_SECONDS = 1;

/** Presentation 3: a manifest, or an annotation page that one links to. */
export const iiif: JsonReader = (source) => {
  if (source.root.type === 'Manifest') return readManifest(source);
  if (source.root.type !== 'AnnotationPage') return undefined;
  const annotations = transcribing(source.root, source);
  const links = linksAmong(resourcesOf(annotations), source.wanted.language);
  return { format: 'iiif-annotations', ...readInline(annotations, source), links };
};

function readManifest(source: JsonSource): Parsed {
  const { root, found, wanted } = source;
  const canvases = listOf(root.items).map(fieldsOf);
  const chapters = chaptersByCanvas(root.structures, wanted.language);
  const contentOf = (canvas: Fields): Content => ({
    // What a manifest offers as a whole can only be placed where it has a single canvas.
    ...offersOf(canvas, canvases.length === 1 ? [canvas, root] : [canvas], source),
    chapters: chapters.get(iiifString(canvas.id)) ?? [],
  });
  const match = matchingCanvas(canvases, wanted.media);
  if (!match && canvases.length > 1) found.warn('firstCanvas', canvases.length);
  const canvas = match ?? canvases.find((candidate) => hasContent(contentOf(candidate))) ?? {};
  const content = contentOf(canvas);
  const title = iiifLabel(root.label, wanted.language);
  return {
    format: 'iiif-manifest',
    ...readInline(content.annotations, source),
    links: content.links,
    chapters: closeChapters(content.chapters, canvas.duration),
    ...(title && { metadata: { Title: title } }),
    ...(match && { matchesMedia: true }),
  };
}

function matchingCanvas(canvases: readonly Fields[], { url, duration }: Wanted['media'] = {}): Fields | undefined {
  const bare = (id: unknown): string | undefined => iiifString(id).split(/[?#]/, 1)[0];
  const path = bare(url);
  const byUrl = path && canvases.find((canvas) => paintingsOf(canvas).some(({ id }) => bare(id) === path));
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

function offersOf(canvas: Fields, owners: readonly Fields[], source: JsonSource): Omit<Content, 'chapters'> {
  const pages = owners.flatMap(({ annotations }) => several(annotations).map(fieldsOf));
  const annotations = transcribing(pages, source);
  const resources = [
    ...resourcesOf(annotations),
    ...pages.filter(({ items }) => items === undefined),
    ...paintingsOf(canvas).filter(({ type }) => type === 'Text'),
    ...owners.flatMap(({ rendering }) => bodiesOf(rendering)),
  ];
  return { annotations, links: linksAmong(resources, source.wanted.language) };
}

/** A body without a label takes that of its annotation. */
function resourcesOf(annotations: readonly Annotation[]): Fields[] {
  return annotations.flatMap(({ bodies, label }) => bodies.map((body) => ({ label, ...body })));
}

function hasContent({ annotations, links, chapters }: Content): boolean {
  return links.length + chapters.length > 0 || annotations.some(({ bodies }) => bodies.some(isInline));
}
