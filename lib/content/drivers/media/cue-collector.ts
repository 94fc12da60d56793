import type { RawCue } from '@/lib/core/tracks/track';
import { byStart } from '@/lib/core/transcript/cue-times';
import { sampleLineOf } from '@/lib/core/transcript/likeness/same-text';
import { readsAsSpeech, SAMPLE_SIZE } from '@/lib/core/transcript/likeness/speech';
import { LIMITS } from '@/lib/core/util/limits';

const MAX_CUE_SECONDS = 86_400;

/** Collects each cue once, and retains it after a streaming player has flushed it from its track. */
export class CueCollector {
  readonly #cues = new Map<string, RawCue>();

  /** A line by which the track's file can be recognised. */
  sample: string | undefined;
  #verdict = { size: 0, isSpeech: false };

  get size(): number {
    return this.#cues.size;
  }

  add({ start, end, text }: RawCue): void {
    if (this.size >= LIMITS.cues || !(start >= 0 && end >= start)) return;
    this.sample ??= sampleLineOf([{ text }]);
    // The last cue of a live track may be open-ended, which JSON cannot carry.
    this.#cues.set(`${start.toFixed(2)} ${text}`, { start, end: Math.min(end, start + MAX_CUE_SECONDS), text });
  }

  readsAsSpeech(): boolean {
    const size = Math.min(this.size, SAMPLE_SIZE);
    if (size !== this.#verdict.size)
      this.#verdict = { size, isSpeech: size > 1 && readsAsSpeech(this.list().sort(byStart)) };
    return this.#verdict.isSpeech;
  }

  list(): RawCue[] {
    return [...this.#cues.values()];
  }
}
