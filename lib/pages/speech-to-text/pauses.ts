import { SAMPLE_RATE } from './wav';

/** Loudness is measured in frames of 20 ms. */
const FRAME_SAMPLES = SAMPLE_RATE / 50;
/** In frames. A long quiet span is the better place to cut, but a short one is enough to know that no word is cut. */
const WINDOWS = { long: 30, short: 12 };
/** A pause has at most this share of the audio's average amplitude. */
const PAUSE_SHARE = 0.15;
/** An amplitude, out of 32,768. No speech is as faint as this. */
const SILENCE_AMPLITUDE = 30;

function loudnessOf(samples: Int16Array): Float64Array {
  return Float64Array.from({ length: Math.floor(samples.length / FRAME_SAMPLES) }, (_, frame) => {
    let sum = 0;
    for (let at = frame * FRAME_SAMPLES; at < (frame + 1) * FRAME_SAMPLES; at++) sum += Math.abs(samples[at] as number);
    return sum / FRAME_SAMPLES;
  });
}

export function isSilent(samples: Int16Array): boolean {
  return loudnessOf(samples).every((loudness) => loudness < SILENCE_AMPLITUDE);
}

/** Returns the quietest offset between two sample offsets, and whether it lies in a true pause. */
export function findCut(samples: Int16Array, from: number, to: number): { at: number; isPause: boolean } {
  const sums = [0];
  for (const loudness of loudnessOf(samples)) sums.push((sums.at(-1) as number) + loudness);
  const frames = sums.length - 1;
  const loudnessAround = (frame: number, width: number): number => {
    const first = Math.max(0, frame - width / 2);
    const last = Math.min(frames, frame + width / 2);
    return ((sums[last] as number) - (sums[first] as number)) / (last - first);
  };
  let best = { frame: Math.floor(to / FRAME_SAMPLES), cost: Infinity };
  for (let frame = best.frame; frame * FRAME_SAMPLES >= from; frame--) {
    const cost = 2 * loudnessAround(frame, WINDOWS.short) + loudnessAround(frame, WINDOWS.long);
    if (cost < best.cost) best = { frame, cost };
  }
  const threshold = Math.max(SILENCE_AMPLITUDE, (PAUSE_SHARE * (sums[frames] as number)) / frames);
  return { at: best.frame * FRAME_SAMPLES, isPause: loudnessAround(best.frame, WINDOWS.short) <= threshold };
}
