import type { Span } from '../model';

/** Times stay below this limit, so that their milliseconds are exact and can be written out again. */
export const MAX_SECONDS = 1e9 * 3600;

// Each time pattern has four groups: hours, minutes, seconds, fraction.
const VTT_TIME = String.raw`(?:(\d{1,9}):)?([0-5]\d):([0-5]\d)\.(\d{3})(?!\d)`;
const LOOSE_TIME = String.raw`(?:(?:(\d{1,8}): ?)?(\d{1,4}): ?|(?=\d+[.,]\d))(\d{1,6})(?:[.,:] ?(\d{1,9}))?`;
/** Word processors and translation services rewrite the arrow. */
const LOOSE_ARROW = '(?:[-–—]{1,3} ?>|→)';

const VTT_TIMESTAMP = new RegExp(`^${VTT_TIME}$`);
const VTT_TIMING = new RegExp(String.raw`^[ \t\f]*${VTT_TIME}[ \t\f]*-->[ \t\f]*${VTT_TIME}`);
const LOOSE_TIMING = new RegExp(String.raw`^\s*${LOOSE_TIME}\s*${LOOSE_ARROW}\s*${LOOSE_TIME}(?:\s|$)`);
/** Nearly every timing line has its digits at these offsets, where they can be read without creating strings. */
export const USUAL_VTT_TIME = String.raw`\d\d:[0-5]\d:[0-5]\d\.\d{3}`;
const USUAL_VTT = new RegExp(String.raw`^${USUAL_VTT_TIME} --> ${USUAL_VTT_TIME}(?!\S)`);
const USUAL_STAMP = new RegExp(`^${USUAL_VTT_TIME}$`);
const USUAL_SRT = /^\d\d:\d\d:\d\d,\d{3} --> \d\d:\d\d:\d\d,\d{3}$/;
const USUAL_END_OFFSET = '00:00:00,000 --> '.length;
const USUAL_LENGTH = '00:00:00,000 --> 00:00:00,000'.length;
const CLOCK = /^(?:(?:(\d{1,8}):)?(\d{1,8}):)?(\d{1,12})(?:[.,](\d+))?$/;

/** Parses `1.5`, `0:01` or `0:00:01,50` into seconds. Returns NaN for anything else. */
export function clockSeconds(text: string): number {
  const match = CLOCK.exec(text.trim());
  return match ? secondsAt(match, 1) : NaN;
}

export function vttTimestamp(text: string): number | undefined {
  if (USUAL_STAMP.test(text)) return usualSeconds(text, 0);
  const match = VTT_TIMESTAMP.exec(text);
  return match ? secondsAt(match, 1) : undefined;
}

/** Parses a timing line as the WebVTT standard allows it. */
export function vttTiming(line: string): Span | undefined {
  return USUAL_VTT.test(line) ? usualSpan(line) : spanOf(VTT_TIMING.exec(line));
}

/** Returns the settings that follow the times of a WebVTT timing line. */
export function vttSettings(line: string): string {
  return line.length === USUAL_LENGTH && USUAL_VTT.test(line) ? '' : line.replace(VTT_TIMING, '').trim();
}

/**
 * Parses a timing line as people write it: with a comma or a point, and with hours, digits or the fraction left out.
 */
export function looseTiming(line: string): Span | undefined {
  return USUAL_SRT.test(line) ? usualSpan(line) : spanOf(LOOSE_TIMING.exec(line));
}

/** Whether a line is meant as a timing line, readable or not. */
function resemblesTiming(line: string): boolean {
  return line.includes('-->') && /^\s*-?\w{1,9}:\w{1,4}[:.,]/.test(line);
}

/** Returns the span of a timing line, 'damaged' if the line only resembles one, and undefined for any other line. */
export function arrowTiming(line: string): Span | 'damaged' | undefined {
  if (!line.includes('>') && !line.includes('→')) return undefined;
  return looseTiming(line) ?? (resemblesTiming(line) ? 'damaged' : undefined);
}

function usualSpan(line: string): Span {
  return { start: usualSeconds(line, 0), end: usualSeconds(line, USUAL_END_OFFSET) };
}

/** Reads the `hh:mm:ss.mmm` at offset `at`, which the caller has already matched. */
export function usualSeconds(line: string, at: number): number {
  const whole = digitsAt(line, at, 2) * 3600 + digitsAt(line, at + 3, 2) * 60 + digitsAt(line, at + 6, 2);
  return (whole * 1000 + digitsAt(line, at + 9, 3)) / 1000;
}

function digitsAt(line: string, from: number, count: number): number {
  let value = 0;
  for (let at = from; at < from + count; at++) value = value * 10 + line.charCodeAt(at) - 0x30;
  return value;
}

function spanOf(match: RegExpExecArray | null): Span | undefined {
  return match ? { start: secondsAt(match, 1), end: secondsAt(match, 5) } : undefined;
}

/** Sums whole milliseconds, so that 1.118 comes out as 1.118 and not as a neighbouring floating-point number. */
function secondsAt(match: RegExpExecArray, group: number): number {
  const whole = Number(match[group] ?? 0) * 3600 + Number(match[group + 1] ?? 0) * 60 + Number(match[group + 2]);
  const fraction = match[group + 3] ?? '';
  const milliseconds = fraction.length === 3 ? Number(fraction) : Math.round(Number(`0.${fraction}`) * 1000);
  return (whole * 1000 + milliseconds) / 1000;
}
