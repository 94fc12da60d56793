import { signal } from '@preact/signals-core';
import type { Fragment } from '@/lib/clips/fragment';
import type { Fault } from '@/lib/failure';
import { after, childOf } from '@/lib/lifetime';
import { SEEK_SLACK } from '@/lib/timeline/clock';
import type { Stage } from '../stage';

/** A stretch to be played. With `always`, the player cannot leave it. */
export interface Excerpt extends Fragment {
  start: number;
  mode: 'once' | 'loop' | 'always';
}

/** `left` is the user's doing. `gone` means that the player has moved on, or is led by another route. */
export type Ending = 'finished' | 'left' | 'gone' | Fault;

/** Seconds. A player that can only seek to a key frame lands this far off. */
const LANDING = 2;
/** A stop that is later than this is taken back, and a position this close to the end is at the end. */
const EXACT = 0.03;
/** A report that is this far outside may still be our own seek, or a late stop. */
const JITTER = 0.75;
/** Stopping just short of the media's end keeps a site from going on to its next video. */
const LAST_MOMENT = 0.02;
const SEEK_WAIT = 10_000;
const SETTLE_WAIT = 3000;

export interface Conduct {
  /** The player is where it should be, so it needs no seek. */
  isThere?: boolean;
  /** The browser stops at the end by itself. A second stop would come after the user's next Play. */
  stopsItself?: boolean;
  onEnd(ending: Ending): void;
}

/** A player that is told by message stops late, and so does any whose timers are throttled. */
function stopAt(stage: Stage, end: number, parent: AbortSignal): void {
  const settling = childOf(parent);
  const jumps = stage.jumps.peek();
  stage.attempt('pause', undefined);
  after(SETTLE_WAIT, () => settling.abort(), settling.signal);
  const onClock = ({ playing, time }: { playing: boolean; time: number }): void => {
    const isLate = !playing && time > end + EXACT && (time < end + LANDING || jumps === stage.jumps.peek());
    if (!isLate || !stage.player.state.paused) return;
    queueMicrotask(() => settling.abort());
    stage.attempt('seek', end);
  };
  stage.watch(() => stage.clock.value, onClock, settling.signal);
}

/** Takes the player to the start of an excerpt, and sees to its end. It does not start playback. */
export function conductExcerpt(stage: Stage, excerpt: Excerpt, conduct: Conduct, lifetime: AbortSignal): void {
  const { start, mode } = excerpt;
  const phase = signal<'due' | 'seeking' | 'inside' | 'atEnd' | 'over'>(conduct.isThere ? 'inside' : 'due');
  let jumps = stage.jumps.peek();
  let wasPaused = stage.state.peek().paused;

  /** Commands change the state that is being read, so they wait until it has been. */
  const enter = (next: typeof phase.value, then?: () => void): number => {
    phase.value = next;
    if (then) queueMicrotask(() => lifetime.aborted || then());
    return Infinity;
  };
  const seekStart = (): number => enter('seeking', () => stage.attempt('seek', start));
  const finish = (ending: Ending): number => enter('over', () => conduct.onEnd(ending));

  const reachEnd = (end: number, isPaused: boolean): number => {
    if (mode === 'loop') {
      if (isPaused && stage.isAtEnd()) queueMicrotask(() => stage.attempt('play', undefined));
      return seekStart();
    }
    const stops = excerpt.end !== undefined && !(conduct.stopsItself && mode === 'once');
    if (stops) queueMicrotask(() => stopAt(stage, end, lifetime));
    return mode === 'always' ? enter('atEnd') : finish('finished');
  };

  stage.follow((ahead) => {
    const time = ahead - SEEK_SLACK;
    const { ad, paused, duration, fault, isLive } = stage.state.value;
    const end = Math.min(excerpt.end ?? Infinity, duration && !isLive ? duration - LAST_MOMENT : Infinity);
    const [hasJumped, hasStarted] = [jumps !== stage.jumps.value, wasPaused && !paused];
    [jumps, wasPaused] = [stage.jumps.peek(), paused];
    const isInside = time >= start - JITTER && time < end;
    if (ad || phase.value === 'over') return Infinity;
    if (fault) return finish(fault);
    switch (phase.value) {
      case 'due':
        return start > end + EXACT ? finish({ code: 'clipPastEnd', detail: '' }) : seekStart();
      case 'seeking':
        return Math.abs(time - start) < LANDING && (hasJumped || time < end - EXACT) ? enter('inside') : Infinity;
      case 'atEnd':
        if (isInside && time < end - JITTER) return enter('inside');
        if (hasStarted || time < start - JITTER) return seekStart();
        if (hasJumped && time > end + JITTER) queueMicrotask(() => stage.attempt('seek', end));
        return Infinity;
      default:
        if (hasJumped && (time < start - LANDING || time > end + JITTER)) {
          if (mode !== 'always') return finish('left');
          return time < start
            ? seekStart()
            : enter('atEnd', () => [stage.attempt('pause', undefined), stage.attempt('seek', end)]);
        }
        return ahead >= end ? reachEnd(end, paused) : end;
    }
  }, lifetime);

  stage.during(
    () => phase.value === 'seeking' && stage.clock.value.playing,
    (unmoved) => after(SEEK_WAIT, () => finish({ code: 'seekIgnored', detail: '' }), unmoved),
    lifetime,
  );
}
