import { batch, computed, type ReadonlySignal, type Signal, signal, untracked } from '@preact/signals-core';
import { SEEK_SLACK, timeAt } from '@/lib/core/timeline/clock';
import { effectUntil } from '@/lib/core/util/effects';
import type { Fault } from '@/lib/core/util/failure';
import { Phase } from '@/lib/core/util/lifetime';
import { swallow } from '@/lib/core/util/log';
import type { Player } from '@/lib/players/player';
import { EMPTY_TRACK_SET, type TrackSet } from '@/lib/protocol/features';
import type { CommandName, CommandValues, PlayerState } from '@/lib/protocol/player';
import type { Preferences } from '@/lib/storage/preferences/declarations';

/** Seconds. A clock that is off by more has been moved, and has not merely drifted. */
const SMALLEST_JUMP = 0.75;
const END_MARGIN = 0.3;
const MAX_WAIT = 60_000;

/** One piece of media in one player, as its aids see it. They share this, and know little of each other. */
export class MediaContext {
  readonly state: Signal<PlayerState>;
  /** False for decoration, and for an embed that has not answered yet. */
  readonly isMain = signal(false);
  readonly trackSet = signal<TrackSet>(EMPTY_TRACK_SET);
  readonly clock = computed(() => this.state.value.clock);
  /** Counts seeks. */
  readonly jumps = signal(0);
  readonly hasStarted = signal(false);
  /** When the user last started it or gave it a command. It stays 0 for muted media that has started by itself. */
  readonly usedAt = signal(0);
  readonly isInUse = computed(() => this.usedAt.value > 0);
  /** Of a frame's players, only the last one used gets what they would all put in one place. */
  readonly isInFront = signal(true);
  /** The pause is the one after a cue, and no wish for silence. */
  readonly isResting = signal(false);
  readonly isDescribedVersion = signal(false);
  /** What an aid last failed to do. */
  readonly fault = signal<Fault | undefined>(undefined);

  constructor(
    readonly player: Player,
    readonly settings: ReadonlySignal<Preferences>,
    readonly lifetime: AbortSignal,
    /** Whether the user has just worked the player's own controls. */
    readonly hasGesture: () => boolean,
  ) {
    this.state = signal(player.state);
    this.update();
  }

  /** The player has changed. */
  update(): void {
    const [{ clock: before, paused: wasPaused, muted: wasMuted }, { state }] = [this.state.peek(), this.player];
    const hasJumped =
      before !== state.clock && Math.abs(timeAt(before, state.clock.at) - state.clock.time) > SMALLEST_JUMP;
    batch(() => {
      if (hasJumped) this.jumps.value = this.jumps.peek() + 1;
      const isStart = !state.paused && (wasPaused || wasMuted !== state.muted || !this.hasStarted.peek());
      if (isStart && (!state.muted || this.hasGesture())) this.usedAt.value = Date.now();
      if (!state.paused) this.hasStarted.value = true;
      this.isMain.value = this.player.identity.status === 'main';
      this.state.value = state;
    });
  }

  now(): number {
    return timeAt(this.player.state.clock, Date.now());
  }

  isAtEnd(): boolean {
    return this.now() > (this.player.state.duration ?? Infinity) - END_MARGIN;
  }

  /** A command of an aid's own, which a player may lack or refuse. */
  attempt<Name extends CommandName>(name: Name, value: CommandValues[Name]): void {
    untracked(() => this.player.run(name, value)).catch(swallow());
  }

  /** Calls `react` now, and whenever what `read` gives has changed. */
  watch<Value>(read: () => Value, react: (value: Value) => void, lifetime = this.lifetime): void {
    const watched = computed(read);
    effectUntil(lifetime, () => {
      const { value } = watched;
      untracked(() => react(value));
    });
  }

  /** Runs a task for as long as a condition holds. */
  during(holds: () => boolean, task: (signal: AbortSignal) => void, lifetime = this.lifetime): void {
    const phase = new Phase();
    phase.during(task, lifetime);
    this.watch(holds, (value) => phase.set(value), lifetime);
  }

  /**
   * Calls `step` with the position when a signal that it reads, or the clock, has changed, and again at the
   * position that it returns.
   */
  follow(step: (time: number) => number, lifetime: AbortSignal): void {
    const ticks = signal(0);
    const tick = (): void => {
      this.player.readAgain?.();
      ticks.value++;
    };
    effectUntil(lifetime, () => {
      const [{ playing, rate }] = [this.clock.value, ticks.value];
      const next = step(this.now() + SEEK_SLACK);
      if (!playing) return undefined;
      const wait = Math.min(((next - this.now()) / rate) * 1000, MAX_WAIT);
      const timer = setTimeout(() => batch(tick), wait);
      return () => clearTimeout(timer);
    });
  }
}
