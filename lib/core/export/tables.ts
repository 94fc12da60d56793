import type { Span } from '@/lib/core/transcript/model';
import type { Article } from './article';
import { BYTE_ORDER_MARK, csvCell } from './csv';

function timesOf({ start, end }: Span, untimed: boolean): { start: number | null; end: number | null } {
  return untimed ? { start: null, end: null } : { start: Number(start.toFixed(3)), end: Number(end.toFixed(3)) };
}

export function writeCsv({ cues, untimed }: Article): string {
  const rows = cues.map((cue) =>
    [...Object.values(timesOf(cue, untimed)), csvCell(cue.speaker ?? ''), csvCell(cue.text)].join(','),
  );
  return `${BYTE_ORDER_MARK}${['start,end,speaker,text', ...rows].join('\r\n')}\r\n`;
}

/** The cues have the converter's shape, and Sidecue reads the file back. */
export function writeJson({ title, language, cues, untimed }: Article): string {
  const plain = cues.map((cue) => ({
    ...timesOf(cue, untimed),
    text: cue.text,
    speaker: cue.speaker,
    words: cue.words?.map((word) => ({ ...timesOf(word, untimed), text: word.text })),
  }));
  return `${JSON.stringify({ version: 1, title, language, cues: plain }, null, 2)}\n`;
}
