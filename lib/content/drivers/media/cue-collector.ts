import type { RawCue } from '@/lib/core/tracks/track';
import { LIMITS } from '@/lib/core/util/limits';

const MAX_CUE_SECONDS = 86_400;

/** Collects each cue once, and retains it after a streaming player has flushed it from its track. */
export class CueCollector {
  readonly #cues = new Map<string, RawCue>();

  get size(): number {
    return this.#cues.size;
  }

  add({ start, end, text }: RawCue): void {
    if (this.size >= LIMITS.cues || !(start >= 0 && end >= start)) return;
    // The last cue of a live track may be open-ended, which JSON cannot carry.
    this.#cues.set(`${start.toFixed(2)} ${text}`, { start, end: Math.min(end, start + MAX_CUE_SECONDS), text });
  }

  list(): RawCue[] {
    return [...this.#cues.values()];
  }
}
