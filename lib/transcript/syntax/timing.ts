import type { Span } from '../model';

/** Times stay below this, so that their milliseconds are exact and can be written again. */
export const MAX_SECONDS = 1e9 * 3600;

// Each time pattern has four groups: hours, minutes, seconds, fraction.
const VTT_TIME = String.raw`(?:(\d{1,9}):)?([0-5]\d):([0-5]\d)\.(\d{3})(?!\d)`;
const LOOSE_TIME = String.raw`(?:(?:(\d{1,8}): ?)?(\d{1,4}): ?|(?=\d+[.,]\d))(\d{1,6})(?:[.,:] ?(\d{1,9}))?`;
/** Word processors and translation services rewrite the arrow. */
const LOOSE_ARROW = '(?:[-–—]{1,3} ?>|→)';

const VTT_TIMESTAMP = new RegExp(`^${VTT_TIME}$`);
const VTT_TIMING = new RegExp(String.raw`^[ \t\f]*${VTT_TIME}[ \t\f]*-->[ \t\f]*${VTT_TIME}`);
const LOOSE_TIMING = new RegExp(String.raw`^\s*${LOOSE_TIME}\s*${LOOSE_ARROW}\s*${LOOSE_TIME}(?:\s|$)`);

export function vttTimestamp(text: string): number | undefined {
  const match = VTT_TIMESTAMP.exec(text);
  return match ? secondsAt(match, 1) : undefined;
}

/** A timing line as the WebVTT standard allows it. */
export function vttTiming(line: string): Span | undefined {
  return spanOf(VTT_TIMING.exec(line));
}

/** A timing line as people write it: a comma or a point, and hours, digits or the fraction left out. */
export function looseTiming(line: string): Span | undefined {
  return spanOf(LOOSE_TIMING.exec(line));
}

/** Whether a line is meant as a timing line, readable or not. */
export function resemblesTiming(line: string): boolean {
  return line.includes('-->') && /^\s*-?\w{1,9}:\w{1,4}[:.,]/.test(line);
}

function spanOf(match: RegExpExecArray | null): Span | undefined {
  return match ? { start: secondsAt(match, 1), end: secondsAt(match, 5) } : undefined;
}

/** Sums whole milliseconds, so that 1.118 comes out as 1.118 and not as its neighbour. */
function secondsAt(match: RegExpExecArray, group: number): number {
  const whole = Number(match[group] ?? 0) * 3600 + Number(match[group + 1] ?? 0) * 60 + Number(match[group + 2]);
  const fraction = match[group + 3] ?? '';
  const milliseconds = fraction.length === 3 ? Number(fraction) : Math.round(Number(`0.${fraction}`) * 1000);
  return (whole * 1000 + milliseconds) / 1000;
}
