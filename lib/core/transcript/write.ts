import { type NodeList, stringifySync } from 'subtitle';
import { byStart } from './cue-times';
import type { Cue, Note, Transcript } from './model';
import { oneLine, tidy } from './plain-text';
import { srtPayload } from './writing/srt-payload';
import { HOUR_MS, milliseconds, type Syntax, timestamp } from './writing/timestamp';
import { vttPayload } from './writing/vtt-payload';

export type Writable = Pick<Transcript, 'language' | 'notes' | 'metadata'> & { cues: readonly Cue[] };
export type OutputFormat = 'vtt' | 'srt' | 'txt';

export const WRITERS: Record<OutputFormat, (transcript: Writable) => string> = {
  vtt: writeVtt,
  srt: writeSrt,
  txt: writeTxt,
};

/** Preserves styles, speakers, settings, word times, notes, the kind and the language. */
export function writeVtt({ cues, language, notes = [], metadata = {} }: Writable): string {
  const fields = Object.entries({ Kind: metadata.Kind, Language: language }).filter(([, value = '']) =>
    /^[\w-]+$/.test(value),
  );
  const header = ['WEBVTT', ...fields.map((field) => field.join(': '))].join('\n');
  const blocks = writeBlocks(cues, 'WebVTT', vttPayload).replace(/^WEBVTT\n\n/, '');
  return `${header}\n\n${notes.length > 0 ? withNotes(blocks, cues, notes) : blocks}`;
}

function withNotes(written: string, cues: readonly Cue[], notes: readonly Note[]): string {
  const blocks = written.trimEnd().split('\n\n');
  // Notes come first, so that the stable sort leaves each before the cue of its time.
  const entries = [
    ...notes.map(({ at, text }) => ({ start: at, block: `NOTE ${tidy(text).replaceAll('-->', '→')}` })),
    ...cues.map(({ start }, index) => ({ start, block: blocks[index] })),
  ];
  return entries
    .sort(byStart)
    .map(({ block }) => `${block}\n`)
    .join('\n');
}

/** Preserves bold, italics and underlining. The speaker goes before the text. */
export function writeSrt({ cues }: Writable): string {
  return writeBlocks(cues, 'SRT', srtPayload);
}

/** Writes a line for each cue, and names the speaker at each change. */
export function writeTxt({ cues }: Writable): string {
  return cues
    .map(({ speaker, text }, index) => {
      const label = speaker && speaker !== cues[index - 1]?.speaker ? `${speaker}: ` : '';
      return `${oneLine(label + text)}\n`;
    })
    .join('');
}

/** Only well-formed settings are written, so that none can forge a timing line. */
function settingsOf({ settings }: Cue): string | undefined {
  return settings
    ?.split(/\s+/)
    .filter((setting) => /^\w+:[\w%.,-]+$/.test(setting))
    .join(' ');
}

function writeBlocks(cues: readonly Cue[], format: Syntax, payloadOf: (cue: Cue) => string): string {
  // `tidy` removes blank lines, which would end a cue.
  const nodes: NodeList = cues.map((cue) => ({
    type: 'cue',
    data: {
      start: milliseconds(cue.start),
      end: milliseconds(cue.end),
      text: tidy(payloadOf(cue)),
      settings: format === 'WebVTT' ? settingsOf(cue) : undefined,
    },
  }));
  const written = stringifySync(nodes, { format });
  if (cues.every(({ start, end }) => milliseconds(Math.max(start, end)) < 24 * HOUR_MS)) return written;
  // The library's timestamps wrap after 24 hours, so they are replaced. No payload holds an arrow, so each match is a
  // timing line.
  const timings = cues.map(({ start, end }) => `${timestamp(start, format)} --> ${timestamp(end, format)}`).values();
  return written.replace(/^\S+ --> \S+/gm, (line) => timings.next().value ?? line);
}
