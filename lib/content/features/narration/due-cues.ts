import { type CueTrack, cueIndexOf } from '@/lib/core/tracks/cue-track';
import type { Cue } from '@/lib/core/transcript/model';

/** After a seek, or when the track arrives late, a cue that began this recently is still worth speaking. */
const GRACE_SECONDS = 1;

/**
 * Returns each cue of a track once as playback reaches it, however short the cue is and however late the timer fires.
 */
export class DueCues {
  #lastStart = -Infinity;
  #lastTime: number | undefined;

  due(track: CueTrack | null, time: number): Cue[] {
    const index = cueIndexOf(track);
    const since = this.#lastTime ?? time - GRACE_SECONDS;
    const first = Math.min(index.lastStarted(since) + 1, ...index.activeAt(time).slice(0, 1));
    const cues = (track?.cues.slice(first, index.lastStarted(time) + 1) ?? []).filter(
      ({ start, end }) => start > this.#lastStart && (start > since || end > time),
    );
    this.#lastStart = cues.at(-1)?.start ?? this.#lastStart;
    this.#lastTime = track ? time : undefined;
    return cues;
  }

  reset(): void {
    this.#lastStart = -Infinity;
    this.#lastTime = undefined;
  }
}
