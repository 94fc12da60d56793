import type { Cue } from './model';

const ROWS = ['', 'line:50%,center', 'line:0'];
const COLUMNS = ['align:left', '', 'align:right'];

/**
 * Gives a cue the place that ASS's `{\an8}` names in its text, or else its style does, as WebVTT settings.
 * The places are numbered as on a keypad.
 */
export function aligned(cue: Cue | undefined, payload: string, ofStyle = 2): Cue | undefined {
  const place = Number(/\{(?:\\[^{}]{0,200})?\\an([1-9])/.exec(payload)?.[1] ?? ofStyle) - 1;
  const settings = `${ROWS[Math.floor(place / 3)] ?? ''} ${COLUMNS[place % 3] ?? ''}`.trim();
  return cue && settings ? { ...cue, settings } : cue;
}
