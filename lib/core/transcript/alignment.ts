import type { Cue } from './model';

const ROWS = ['', 'line:50%,center', 'line:0'];
const COLUMNS = ['align:left', '', 'align:right'];

/**
 * Positions a cue, by WebVTT settings, where an ASS `{\an8}` override in its text says, or else where its style says.
 * Alignments are numbered as on a keypad, so the default of 2 is the bottom centre.
 */
export function withAlignment(cue: Cue | undefined, payload: string, styleAlignment = 2): Cue | undefined {
  const cell = Number(/\{(?:\\[^{}]{0,200})?\\an([1-9])/.exec(payload)?.[1] ?? styleAlignment) - 1;
  const settings = `${ROWS[Math.floor(cell / 3)] ?? ''} ${COLUMNS[cell % 3] ?? ''}`.trim();
  return cue && settings ? { ...cue, settings } : cue;
}
