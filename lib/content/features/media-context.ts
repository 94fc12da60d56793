import { batch, computed, type ReadonlySignal, type Signal, signal, untracked } from '@preact/signals-core';
import { dequal } from 'dequal';
import { SEEK_SLACK, timeAt } from '@/lib/core/timeline/clock';
import { dependOn, effectUntil } from '@/lib/core/util/effects';
import type { Fault } from '@/lib/core/util/failure';
import { Phase } from '@/lib/core/util/lifetime';
import { swallow } from '@/lib/core/util/log';
import type { Player } from '@/lib/players/player';
import { EMPTY_TRACK_SET, type TrackSet } from '@/lib/protocol/features';
import type { CommandName, CommandValues, PlayerState } from '@/lib/protocol/player';
import type { Preferences } from '@/lib/storage/preferences/declarations';

/** A position that differs from the expected one by more than this is a seek, and not drift. */
const MIN_SEEK_SECONDS = 0.75;
const END_MARGIN_SECONDS = 0.3;
const MAX_TIMER_MS = 60_000;

/** The state of one media item in one player. The player's features share it, and know little of each other. */
export class MediaContext {
  readonly state: Signal<PlayerState>;
  /** False for decorative media, and for an embed that has not responded yet. */
  readonly isMain = signal(false);
  readonly trackSet = signal<TrackSet>(EMPTY_TRACK_SET);
  readonly clock = computed(() => this.state.value.clock);
  readonly seekCount = signal(0);
  readonly hasStarted = signal(false);
  /**
   * When the user last started the media or gave it a command, in epoch milliseconds. It stays 0 for muted media that
   * has started by itself.
   */
  readonly usedAt = signal(0);
  readonly isInUse = computed(() => this.usedAt.value > 0);
  /**
   * Whether this is the frame's most recently used player, or none has been used. Only that player shows the overlays
   * that every player would put in the same place.
   */
  readonly isLastUsed = signal(true);
  /** The current pause is the automatic one after a cue, so it does not mean that the user wants silence. */
  readonly isPausedAfterCue = signal(false);
  readonly isDescribedVersion = signal(false);
  /** The most recent failure of a feature. */
  readonly fault = signal<Fault | undefined>(undefined);

  constructor(
    readonly player: Player,
    readonly settings: ReadonlySignal<Preferences>,
    readonly lifetime: AbortSignal,
    /** Whether the user has just used the player's own controls. */
    readonly hasGesture: () => boolean,
  ) {
    this.state = signal(player.state);
    this.update();
  }

  /** Copies the player's state into the signals. Called whenever the player changes. */
  update(): void {
    const { clock: before, paused: wasPaused, muted: wasMuted } = this.state.peek();
    const { state } = this.player;
    const hasSeeked =
      before !== state.clock && Math.abs(timeAt(before, state.clock.at) - state.clock.time) > MIN_SEEK_SECONDS;
    batch(() => {
      if (hasSeeked) this.seekCount.value = this.seekCount.peek() + 1;
      const isStart = !state.paused && (wasPaused || wasMuted !== state.muted || !this.hasStarted.peek());
      if (isStart && (!state.muted || this.hasGesture())) this.usedAt.value = Date.now();
      if (!state.paused) this.hasStarted.value = true;
      this.isMain.value = this.player.identity.status === 'main';
      this.state.value = state;
    });
  }

  /** The current position, in seconds. */
  now(): number {
    return timeAt(this.player.state.clock, Date.now());
  }

  isAtEnd(): boolean {
    return this.now() > (this.player.state.duration ?? Infinity) - END_MARGIN_SECONDS;
  }

  /** Runs a command on a feature's behalf. If the player lacks or refuses the command, that is only logged. */
  attempt<Name extends CommandName>(name: Name, value: CommandValues[Name]): void {
    untracked(() => this.player.run(name, value)).catch(swallow());
  }

  /** Calls `react` at once, and whenever the result of `read` changes. Signals that `react` reads are not tracked. */
  watch<Value>(read: () => Value, react: (value: Value) => void, lifetime = this.lifetime): void {
    const watched = computed(read);
    effectUntil(lifetime, () => {
      const { value } = watched;
      untracked(() => react(value));
    });
  }

  /** Like `watch`, but calls `react` whenever any of several values changes. */
  watchAll(read: () => unknown[], react: () => void, lifetime = this.lifetime): void {
    let latest: unknown[] | undefined;
    // `watch` compares by identity, so the same array is returned for as long as the values are equal.
    const readStable = (): unknown => {
      const values = read();
      if (!dequal(values, latest)) latest = values;
      return latest;
    };
    this.watch(readStable, react, lifetime);
  }

  /** Runs a task for as long as a condition holds. */
  during(holds: () => boolean, task: (signal: AbortSignal) => void, lifetime = this.lifetime): void {
    const phase = new Phase();
    phase.during(task, lifetime);
    this.watch(holds, (value) => phase.set(value), lifetime);
  }

  /**
   * Calls `step` with the position whenever the clock, or a signal that `step` reads, changes. `step` returns the
   * position at which to call it next, or Infinity if there is none.
   */
  follow(step: (time: number) => number, lifetime: AbortSignal): void {
    const ticks = signal(0);
    const tick = (): void => {
      this.player.refreshState?.();
      ticks.value++;
    };
    effectUntil(lifetime, () => {
      const { playing, rate } = this.clock.value;
      dependOn(ticks);
      const next = step(this.now() + SEEK_SLACK);
      if (!playing) return undefined;
      const delay = Math.min(((next - this.now()) / rate) * 1000, MAX_TIMER_MS);
      const timer = setTimeout(() => batch(tick), delay);
      return () => clearTimeout(timer);
    });
  }
}
