import type { Span } from '@/lib/core/transcript/model';
import { toJsonFile } from '@/lib/core/util/json';
import { roundToThousandths } from '@/lib/core/util/numbers';
import type { Article } from './article';
import { BYTE_ORDER_MARK, csvCell } from './csv';

function timesOf({ start, end }: Span, untimed: boolean): { start: number | null; end: number | null } {
  return untimed ? { start: null, end: null } : { start: roundToThousandths(start), end: roundToThousandths(end) };
}

export function writeCsv({ cues, untimed }: Article): string {
  const rows = cues.map((cue) =>
    [...Object.values(timesOf(cue, untimed)), csvCell(cue.speaker ?? ''), csvCell(cue.text)].join(','),
  );
  return `${BYTE_ORDER_MARK}${['start,end,speaker,text', ...rows].join('\r\n')}\r\n`;
}

/** The cues have the same shape as in the converter's JSON, and Sidecue can read the file back. */
export function writeJson({ title, language, cues, untimed }: Article): string {
  const plain = cues.map((cue) => ({
    ...timesOf(cue, untimed),
    text: cue.text,
    speaker: cue.speaker,
    words: cue.words?.map((word) => ({ ...timesOf(word, untimed), text: word.text })),
  }));
  return toJsonFile({ version: 1, title, language, cues: plain });
}
