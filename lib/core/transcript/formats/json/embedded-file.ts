/** Reads a WebVTT or SRT file that an API has wrapped in JSON, as one of its strings. */

import { fieldsOf } from '@/lib/core/util/untrusted';
import { srt } from '../srt';
import { vtt } from '../vtt';
import type { JsonReader } from './source';

function* captionFilesIn(value: unknown): Generator<string> {
  if (typeof value === 'string' && value.includes('-->') && /^\s*(WEBVTT|\d+\r?\n\d)/.test(value)) yield value;
  for (const inner of Object.values(fieldsOf(value))) yield* captionFilesIn(inner);
}

/** With several files, nothing says which is meant. */
export const embeddedFile: JsonReader = ({ document, collector, hints }) => {
  const [file, other] = captionFilesIn(document);
  const text = file?.replace(/\r\n?/g, '\n').trimStart() ?? '';
  const reader = other === undefined ? [vtt, srt].find(({ detect }) => detect(text)) : undefined;
  return reader?.parse(text, collector, hints);
};
