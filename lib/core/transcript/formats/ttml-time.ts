import type { XmlElement } from '@rgrove/parse-xml';
import { MAX_SECONDS } from '../syntax/timing';
import { attributesOf, positiveNumberOf } from '../syntax/xml';

/** Turns a time expression into seconds, or into NaN if it cannot be read. */
export type TtmlClock = (expression: string) => number;

const CLOCK_TIME = /^(?:(\d+):)?(\d\d?):(\d\d?)(?:[.,](\d+)|:(\d+)(?:\.(\d+))?)?$/;
const OFFSET_TIME = /^(\d+(?:\.\d+)?)(h|m|s|ms|f|t)?$/;

/** Reads the frame and tick rates from the root element. */
export function createClock(root: XmlElement): TtmlClock {
  const parameters = attributesOf(root);
  const [numerator, denominator] = parameters.frameRateMultiplier?.split(/[\s:]+/, 2) ?? [];
  const nominalRate = positiveNumberOf(parameters.frameRate) ?? 30;
  const frameRate = (nominalRate * (positiveNumberOf(numerator) ?? 1)) / (positiveNumberOf(denominator) ?? 1);
  const subFrameRate = positiveNumberOf(parameters.subFrameRate) ?? 1;
  const tickRate = positiveNumberOf(parameters.tickRate) ?? (parameters.frameRate ? frameRate * subFrameRate : 1);
  const unitSeconds: Record<string, number> = { h: 3600, m: 60, s: 1, ms: 0.001, f: 1 / frameRate, t: 1 / tickRate };

  function secondsOfClockTime(match: RegExpExecArray): number {
    const [, hours = '0', minutes, seconds, fraction = '0', frames, subFrames = '0'] = match;
    const allMinutes = Number(hours) * 60 + Number(minutes);
    const whole = allMinutes * 60 + Number(seconds);
    if (frames === undefined) return whole + Number(`0.${fraction}`);
    const frame = Number(frames) + Number(subFrames) / subFrameRate;
    if (parameters.timeBase !== 'smpte') return whole + frame / frameRate;
    // An SMPTE time code counts frames. NTSC drops two frame numbers each minute, except in every tenth minute.
    const dropped = parameters.dropMode === 'dropNTSC' ? 2 * (allMinutes - Math.floor(allMinutes / 10)) : 0;
    return (whole * nominalRate + frame - dropped) / frameRate;
  }

  return (expression) => {
    const clock = CLOCK_TIME.exec(expression);
    const [, count, unit = 's'] = OFFSET_TIME.exec(expression) ?? [];
    const seconds = clock ? secondsOfClockTime(clock) : Number(count) * Number(unitSeconds[unit]);
    return seconds >= 0 && seconds < MAX_SECONDS ? seconds : NaN;
  };
}
