import { type CueTrack, cueIndexOf } from '@/lib/core/tracks/cue-track';
import type { Cue } from '@/lib/core/transcript/model';

/** Seconds. After a seek or a late arrival of the script, a cue that began this recently is still worth saying. */
const GRACE = 1;

/** Gives each cue of a script once as playback reaches it, however short it is and however late the timer. */
export class DueCues {
  #lastStart = -Infinity;
  #lastTime: number | undefined;

  due(script: CueTrack | null, time: number): Cue[] {
    const index = cueIndexOf(script);
    const since = this.#lastTime ?? time - GRACE;
    const first = Math.min(index.lastStarted(since) + 1, ...index.activeAt(time).slice(0, 1));
    const cues = (script?.cues.slice(first, index.lastStarted(time) + 1) ?? []).filter(
      ({ start, end }) => start > this.#lastStart && (start > since || end > time),
    );
    this.#lastStart = cues.at(-1)?.start ?? this.#lastStart;
    this.#lastTime = script ? time : undefined;
    return cues;
  }

  reset(): void {
    this.#lastStart = -Infinity;
    this.#lastTime = undefined;
  }
}
