import { type NodeList, stringifySync } from 'subtitle';
import type { Cue, Transcript } from './model';
import { oneLine, tidy } from './plain-text';
import { srtPayload } from './writing/srt-payload';
import { HOUR_MS, milliseconds, type Syntax, timestamp } from './writing/timestamp';
import { vttPayload } from './writing/vtt-payload';

export type Writable = Pick<Transcript, 'language'> & { cues: readonly Cue[] };
export type OutputFormat = 'vtt' | 'srt' | 'txt';

export const WRITERS: Record<OutputFormat, (transcript: Writable) => string> = {
  vtt: writeVtt,
  srt: writeSrt,
  txt: writeTxt,
};

/** Keeps styles, speakers, word times and the language. */
export function writeVtt({ cues, language }: Writable): string {
  const header = language && /^[\w-]+$/.test(language) ? `WEBVTT\nLanguage: ${language}` : 'WEBVTT';
  return `${header}\n\n${writeBlocks(cues, 'WebVTT', vttPayload).replace(/^WEBVTT\n\n/, '')}`;
}

/** Keeps bold, italics and underlining. The speaker goes before the text. */
export function writeSrt({ cues }: Writable): string {
  return writeBlocks(cues, 'SRT', srtPayload);
}

/** A line for each cue, with the speaker named at each change. */
export function writeTxt({ cues }: Writable): string {
  return cues
    .map(({ speaker, text }, index) => {
      const label = speaker && speaker !== cues[index - 1]?.speaker ? `${speaker}: ` : '';
      return `${oneLine(label + text)}\n`;
    })
    .join('');
}

function writeBlocks(cues: readonly Cue[], format: Syntax, payloadOf: (cue: Cue) => string): string {
  // `tidy` removes blank lines, which would end a cue.
  const nodes: NodeList = cues.map((cue) => ({
    type: 'cue',
    data: { start: milliseconds(cue.start), end: milliseconds(cue.end), text: tidy(payloadOf(cue)) },
  }));
  const written = stringifySync(nodes, { format });
  if (cues.every(({ start, end }) => milliseconds(Math.max(start, end)) < 24 * HOUR_MS)) return written;
  // The library's clock wraps after a day. No payload holds an arrow, so each match is a timing line.
  const timings = cues.map(({ start, end }) => `${timestamp(start, format)} --> ${timestamp(end, format)}`).values();
  return written.replace(/^.* --> .*$/gm, (line) => timings.next().value ?? line);
}
