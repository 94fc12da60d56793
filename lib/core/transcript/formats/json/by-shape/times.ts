/** Reads JSON's times, and works out the unit of those that are bare numbers. */

import { parseTypedTime } from '@/lib/core/timeline/typed-time';
import { USUAL_RATE } from '@/lib/core/transcript/likeness/speech';
import { clockSeconds } from '@/lib/core/transcript/syntax/timing';
import { hasWordOf } from '@/lib/core/util/name-words';
import { fieldsOf, numberOf } from '@/lib/core/util/untrusted';

const BARE_NUMBER = /^\d+(\.\d+)?$/;

/** A unit is how many of it make a second. `doubt` counts against a unit for being rare. */
const UNITS = [
  { perSecond: 1, doubt: 0, isNamedBy: hasWordOf('secs? seconds?') },
  { perSecond: 1e3, doubt: 0.5, isNamedBy: hasWordOf('ms msecs? milli.*') },
  { perSecond: 100, doubt: 1.6, isNamedBy: hasWordOf('cs centi.*') },
  { perSecond: 1e6, doubt: 1, isNamedBy: hasWordOf('us micro.*') },
  { perSecond: 1e7, doubt: 1, isNamedBy: hasWordOf('ticks') },
  { perSecond: 1e9, doubt: 1, isNamedBy: hasWordOf('ns nano.*') },
];

/** The seconds of a time that states its own unit: `1:02.5`, `1.5s`, `1500ms`, `PT1.5S` or `{seconds, nanos}`. */
function statedSeconds(value: unknown): number | undefined {
  if (typeof value !== 'string') {
    const { seconds, nanos } = fieldsOf(value);
    return (seconds ?? nanos) === undefined ? undefined : numberOf(Number(seconds ?? 0) + Number(nanos ?? 0) / 1e9);
  }
  if (value.length > 40) return undefined;
  if (/^\d+ ?ms$/.test(value)) return Number.parseInt(value, 10) / 1000;
  return numberOf(clockSeconds(value)) ?? parseTypedTime(value.replace(/^P(0Y)?(0M)?(0D)?T/, ''));
}

function bareNumber(value: unknown): number | undefined {
  return numberOf(typeof value === 'string' && BARE_NUMBER.test(value) ? Number(value) : value);
}

/** Returns a time in seconds, or undefined if the value is not a time. */
export function secondsIn(value: unknown, perSecond: number): number | undefined {
  const seconds = numberOf(bareNumber(value), perSecond) ?? statedSeconds(value);
  return seconds !== undefined && seconds >= 0 ? seconds : undefined;
}

/** Whether a value is a time, or a pair of a start and an end. */
export function isTime(value: unknown): boolean {
  return secondsIn(Array.isArray(value) && value.length === 2 ? value[0] : value, 1) !== undefined;
}

export function unitNamedBy(key: string): number | undefined {
  return UNITS.find(({ isNamedBy }) => isNamedBy(key))?.perSecond;
}

interface UnitEvidence {
  /** Characters of speech for each unit of time. It is absent for chapters. */
  rate?: number;
  lastStart: number;
  /** Some times have decimals, which units smaller than a second seldom need. */
  hasFractions: boolean;
  /** In seconds. */
  mediaDuration?: number;
}

/** Media of unknown length is taken to be no longer than this. */
const LONGEST_MEDIA_SECONDS = 12 * 3600;

/** Returns the unit in which the text is spoken at the most usual rate, and ends within the media. */
export function likeliestUnit({ rate, lastStart, hasFractions, mediaDuration }: UnitEvidence): number {
  const misfit = ({ perSecond, doubt }: (typeof UNITS)[number]): number => {
    const extent = lastStart / perSecond / (mediaDuration ?? LONGEST_MEDIA_SECONDS);
    const overrun = extent > 1.1 ? Math.log(extent) * (mediaDuration ? 1.5 : 1) + 1 : 0;
    // Speech may fill only the start of the media, so falling short of its end counts for little.
    const shortfall = mediaDuration && extent > 0 && extent < 1 ? -Math.log(extent) / 3 : 0;
    const needless = hasFractions && perSecond > 1 ? 3 : 0;
    return doubt + needless + overrun + shortfall + (rate ? Math.abs(Math.log((rate * perSecond) / USUAL_RATE)) : 0);
  };
  return UNITS.reduce((best, unit) => (misfit(unit) < misfit(best) ? unit : best)).perSecond;
}
