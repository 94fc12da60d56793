import type { LineNumber } from '@/lib/core/transcript/collector';
import { cueFrom } from '@/lib/core/transcript/cue-text';
import { endAtNextStart } from '@/lib/core/transcript/cue-times';
import { languageTag } from '@/lib/core/transcript/language';
import type { LinkedTrack, Span } from '@/lib/core/transcript/model';
import { plainCue } from '@/lib/core/transcript/plain-text';
import { type Fields, fieldsOf, listOf } from '@/lib/core/util/untrusted';
import type { Parsed } from '../reader';
import { asList, bodiesOf, iiifLabel, iiifString, targetOf } from './iiif-values';
import type { JsonSource } from './source';

export interface Annotation {
  span?: Span;
  label: unknown;
  bodies: Fields[];
  line: LineNumber;
}

const MOTIVATIONS: readonly unknown[] = ['supplementing', 'transcribing', 'captioning', 'subtitling'];
const READABLE_TYPE = /^text\/(?!html)|subrip|srt|ttml|json|wordprocessingml|txt/i;

/** Returns the annotations on these pages that transcribe the media. */
export function transcriptAnnotationsOf(pages: unknown, source: JsonSource): Annotation[] {
  return asList(pages).flatMap((page) => {
    const items = listOf(fieldsOf(page).items);
    return items.map(fieldsOf).flatMap(({ motivation = 'supplementing', target, label, body }, index) => {
      if (!asList(motivation).some((name) => MOTIVATIONS.includes(name))) return [];
      return { span: targetOf(target).span, label, bodies: bodiesOf(body), line: () => source.lineOf(items, index) };
    });
  });
}

export const isInline = (body: Fields): boolean => typeof body.value === 'string';

/** Returns the files among these resources that may be transcripts, without duplicates. */
export function linksAmong(resources: readonly Fields[], wantedLanguage?: string): LinkedTrack[] {
  const links = new Map<string, LinkedTrack>();
  for (const resource of resources) {
    const url = iiifString(resource.id);
    const format = iiifString(resource.format);
    const isText = format ? READABLE_TYPE.test(format) : resource.type === 'Text' || resource.type === 'AnnotationPage';
    if (!url || !isText || isInline(resource) || links.has(url)) continue;
    const language = languageTag(iiifString(resource.language)) ?? '';
    links.set(url, { url, label: iiifLabel(resource.label, wantedLanguage), language });
  }
  return [...links.values()];
}

/** Reads the cues whose text is in the annotations themselves. Of several bodies, the track's language is preferred. */
export function readInline(
  annotations: readonly Annotation[],
  { collector, hints }: JsonSource,
): Omit<Parsed, 'format'> {
  const inline = annotations.filter(({ bodies }) => bodies.some(isInline));
  const isUntimed = inline.length > 0 && inline.every(({ span }) => !span);
  let language: string | undefined;
  const defaultSpan = isUntimed ? { start: 0, end: 0 } : undefined;
  for (const [index, { span = defaultSpan, bodies, line }] of inline.entries()) {
    const texts = bodies.filter(isInline);
    const body = texts.find((text) => iiifString(text.language) === hints.language) ?? texts[0] ?? {};
    const text = iiifString(body.value);
    language ||= iiifString(body.language);
    if (!span || Number.isNaN(span.start + span.end)) collector.warn('badTiming', line);
    else if (body.format === 'text/html') collector.add(cueFrom(span, text.replace(/<(?:br ?\/?|\/p)>/gi, '\n')), line);
    else collector.add(plainCue(span, text), line);
    collector.advance(index, inline.length);
  }
  endAtNextStart(collector.cues);
  return { cues: collector.cues, language: languageTag(language), ...(isUntimed && { untimed: true }) };
}
