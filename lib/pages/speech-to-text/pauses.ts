import { SAMPLE_RATE } from './wav';

const FRAME = SAMPLE_RATE / 50;
/** In frames. A long quiet stretch is the better place, and a short one is enough to be sure that no word is cut. */
const WINDOWS = { long: 30, short: 12 };
/** A pause has at most this share of the sound's average amplitude. */
const QUIET = 0.15;
/** Of 32,768. No speech is as faint as this. */
const SILENCE = 30;

function loudnessOf(samples: Int16Array): Float64Array {
  return Float64Array.from({ length: Math.floor(samples.length / FRAME) }, (_, frame) => {
    let sum = 0;
    for (let at = frame * FRAME; at < (frame + 1) * FRAME; at++) sum += Math.abs(samples[at] as number);
    return sum / FRAME;
  });
}

export function isSilent(samples: Int16Array): boolean {
  return loudnessOf(samples).every((loudness) => loudness < SILENCE);
}

/** The quietest place between two sample offsets, and whether it is a true pause. */
export function findCut(samples: Int16Array, from: number, to: number): { at: number; isPause: boolean } {
  const sums = [0];
  for (const loudness of loudnessOf(samples)) sums.push((sums.at(-1) as number) + loudness);
  const frames = sums.length - 1;
  const around = (frame: number, width: number): number => {
    const [first, last] = [Math.max(0, frame - width / 2), Math.min(frames, frame + width / 2)];
    return ((sums[last] as number) - (sums[first] as number)) / (last - first);
  };
  let best = { frame: Math.floor(to / FRAME), cost: Infinity };
  for (let frame = best.frame; frame * FRAME >= from; frame--) {
    const cost = 2 * around(frame, WINDOWS.short) + around(frame, WINDOWS.long);
    if (cost < best.cost) best = { frame, cost };
  }
  const threshold = Math.max(SILENCE, (QUIET * (sums[frames] as number)) / frames);
  return { at: best.frame * FRAME, isPause: around(best.frame, WINDOWS.short) <= threshold };
}
