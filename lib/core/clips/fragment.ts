/** W3C Media Fragments URI 1.0: the temporal dimension in npt and SMPTE time, and the spatial dimension. */

import { roundToThousandths } from '@/lib/core/util/numbers';

export interface Region {
  unit: 'pixel' | 'percent';
  x: number;
  y: number;
  width: number;
  height: number;
}

/** Times are in seconds. */
export interface Fragment {
  start?: number;
  /** Absent for the end of the media. */
  end?: number;
  region?: Region;
}

type Interval = Pick<Fragment, 'start' | 'end'>;

const NPT = /^(?:(?:(\d+):)?([0-5]\d):(?=[0-5]\d(?:\.|$)))?(\d+(?:\.\d*)?)$/;
const TIMECODE = /^(\d+):([0-5]\d):([0-5]\d)(?::(\d\d(?:\.\d\d)?))?$/;
const REGION = /^(?:(pixel|percent):)?(\d+),(\d+),(\d+),(\d+)$/;

/** Parses normal play time, such as `72.5` or `1:01:12.5`. Returns NaN for invalid text. */
function nptSeconds(text: string): number {
  const [, hours = 0, minutes = 0, seconds] = NPT.exec(text) ?? [];
  return Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds);
}

/** Parses a SMPTE timecode, such as `1:01:12:15`. Returns NaN for invalid text. */
function timecodeSeconds(text: string, frameRate: number, isDropFrame = false): number {
  const [, hours, minute, second, frame = 0] = TIMECODE.exec(text) ?? [];
  const minutes = Number(hours) * 60 + Number(minute);
  const frames = (minutes * 60 + Number(second)) * frameRate + Number(frame);
  if (Number(frame) >= frameRate) return NaN;
  if (!isDropFrame) return frames / frameRate;
  // Drop-frame timecode skips frame numbers 0 and 1 in each minute except every tenth. A time with no frame number
  // means the first frame that exists.
  const skipped = minutes % 10 !== 0 && Number(second) === 0 ? Math.max(0, 2 - Number(frame)) : 0;
  if (skipped > 0 && frame !== 0) return NaN;
  return ((frames + skipped - 2 * (minutes - Math.floor(minutes / 10))) * 1.001) / frameRate;
}

const FORMATS = new Map<string, (text: string) => number>([
  ['npt', nptSeconds],
  ['smpte', (text) => timecodeSeconds(text, 30)],
  ['smpte-25', (text) => timecodeSeconds(text, 25)],
  ['smpte-30', (text) => timecodeSeconds(text, 30)],
  ['smpte-30-drop', (text) => timecodeSeconds(text, 30, true)],
]);

function intervalOf(value: string): Interval | undefined {
  const [, format = 'npt', from, to] = /^(?:([a-z][\w-]*):)?([^,]*)(?:,(.+))?$/s.exec(value) ?? [];
  const secondsOf = FORMATS.get(format);
  if (!secondsOf || !(from || to)) return undefined;
  const start = from ? secondsOf(from) : 0;
  if (to === undefined) return Number.isFinite(start) ? { start } : undefined;
  const end = secondsOf(to);
  return start < end && Number.isFinite(end) ? { start, end } : undefined;
}

function regionOf(value: string): Region | undefined {
  const [, unit = 'pixel', ...numbers] = REGION.exec(value) ?? [];
  const [x = 0, y = 0, width = 0, height = 0] = numbers.map(Number);
  const isOutside = unit === 'percent' && Math.max(x, y) >= 100;
  if (!width || !height || isOutside || !Number.isFinite(x + y + width + height)) return undefined;
  return { unit: unit as Region['unit'], x, y, width, height };
}

/** The decoded names and values in a hash. A pair with invalid percent-encoding is left out. */
export function pairsOf(hash: string): [name: string, value: string][] {
  return hash
    .replace(/^#/, '')
    .split('&')
    .flatMap((pair): [string, string][] => {
      const [name = '', ...value] = pair.split('=');
      try {
        return pair ? [[decodeURIComponent(name), decodeURIComponent(value.join('='))]] : [];
      } catch {
        return [];
      }
    });
}

/** Uses the last valid value of each dimension. Returns undefined if the hash has no valid dimension. */
export function parseFragment(hash: string): Fragment | undefined {
  let interval: Interval | undefined;
  let region: Region | undefined;
  for (const [name, value] of pairsOf(hash)) {
    if (name === 't') interval = intervalOf(value) ?? interval;
    if (name === 'xywh') region = regionOf(value) ?? region;
  }
  return region ? { ...interval, region } : interval;
}

/** Returns the fragment without a leading `#`. */
export function writeFragment({ start, end, region }: Fragment): string {
  const times = [start, end].filter((time) => time !== undefined).map((time) => roundToThousandths(time));
  const pairs: string[] = [];
  // A bookmark's equal start and end are written as one time.
  if (times.length > 0) pairs.push(`t=${start === undefined ? ',' : ''}${[...new Set(times)].join(',')}`);
  if (region) pairs.push(`xywh=${region.unit}:${region.x},${region.y},${region.width},${region.height}`);
  return pairs.join('&');
}
