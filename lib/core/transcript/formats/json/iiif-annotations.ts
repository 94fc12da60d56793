import type { LineNumber } from '@/lib/core/transcript/collector';
import { cueFrom } from '@/lib/core/transcript/cue-text';
import { endAtNextStart } from '@/lib/core/transcript/cue-times';
import { languageTag } from '@/lib/core/transcript/language';
import type { LinkedTrack, Span } from '@/lib/core/transcript/model';
import { plainCue } from '@/lib/core/transcript/plain-text';
import type { Parsed } from '../reader';
import { bodiesOf, iiifLabel, iiifString, several, targetOf } from './iiif-values';
import { type Fields, fieldsOf, type JsonSource, listOf } from './source';

export interface Annotation {
  span?: Span;
  label: unknown;
  bodies: Fields[];
  line: LineNumber;
}

const MOTIVATIONS: readonly unknown[] = ['supplementing', 'transcribing', 'captioning', 'subtitling'];
const READABLE_TYPE = /^text\/(?!html)|subrip|srt|ttml|json|wordprocessingml|txt/i;

/** The annotations of these pages that transcribe the media. */
export function transcribing(pages: unknown, source: JsonSource): Annotation[] {
  return several(pages).flatMap((page) => {
    const items = listOf(fieldsOf(page).items);
    return items.map(fieldsOf).flatMap(({ motivation = 'supplementing', target, label, body }, index) => {
      if (!several(motivation).some((name) => MOTIVATIONS.includes(name))) return [];
      return { span: targetOf(target).span, label, bodies: bodiesOf(body), line: () => source.lineOf(items, index) };
    });
  });
}

export const isInline = (body: Fields): boolean => typeof body.value === 'string';

/** The files among these resources that may be transcripts, each once. */
export function linksAmong(resources: readonly Fields[], wantedLanguage?: string): LinkedTrack[] {
  const links = new Map<string, LinkedTrack>();
  for (const resource of resources) {
    const [url, format] = [iiifString(resource.id), iiifString(resource.format)];
    const isText = format ? READABLE_TYPE.test(format) : resource.type === 'Text' || resource.type === 'AnnotationPage';
    if (!url || !isText || isInline(resource) || links.has(url)) continue;
    const language = languageTag(iiifString(resource.language)) ?? '';
    links.set(url, { url, label: iiifLabel(resource.label, wantedLanguage), language });
  }
  return [...links.values()];
}

/** The cues that the annotations hold themselves. Of several bodies, the one in the wanted language counts. */
export function readInline(annotations: readonly Annotation[], { found, wanted }: JsonSource): Omit<Parsed, 'format'> {
  const inline = annotations.filter(({ bodies }) => bodies.some(isInline));
  const isUntimed = inline.length > 0 && inline.every(({ span }) => !span);
  let language: string | undefined;
  for (const [index, { span = isUntimed ? { start: 0, end: 0 } : undefined, bodies, line }] of inline.entries()) {
    const texts = bodies.filter(isInline);
    const body = texts.find((text) => iiifString(text.language) === wanted.language) ?? texts[0] ?? {};
    const text = iiifString(body.value);
    language ||= iiifString(body.language);
    if (!span || Number.isNaN(span.start + span.end)) found.warn('badTiming', line);
    else if (body.format === 'text/html') found.add(cueFrom(span, text.replace(/<(?:br ?\/?|\/p)>/gi, '\n')), line);
    else found.add(plainCue(span, text), line);
    found.advance(index, inline.length);
  }
  endAtNextStart(found.cues);
  return { cues: found.cues, language: languageTag(language), ...(isUntimed && { untimed: true }) };
}
