import { closestSpeed } from '@/lib/core/timeline/speeds';
import { after } from '@/lib/core/util/lifetime';
import type { MediaContext } from '../media-context';
import { judgeSpeed, type SpeedChange } from './speed-verdict';

/** A site resets the speed just before it plays or seeks, as well as just after, so the verdict waits. */
const VERDICT_WAIT = 150;
const ABOUT_THEN = 500;
/** After this many resets in a row with no cause, the site has its way. */
const MAX_CORRECTIONS = 3;

export interface SpeedContext {
  remember(speed: number): void;
  /** The user is listening to it from another tab, where a new default must not reach it yet. */
  isInBackground(): boolean;
}

/** Gives a player the user's speed, and holds it against the site's resets. */
export class SpeedKeeper {
  /** Undefined while the user has no wish: a default of 1 leaves a site's own remembered speed alone. */
  #wanted: number | undefined;
  #default: number | undefined;
  #corrections = 0;
  #written = { at: -Infinity, over: 1 };
  #event: { at: number; kind: SpeedChange['cameWith'] } = { at: -Infinity, kind: undefined };

  constructor(
    private readonly context: MediaContext,
    private readonly hooks: SpeedContext,
  ) {
    const { state, settings, clock, jumps } = context;
    context.watch(
      () => `${settings.value.defaultSpeed} ${state.value.paused}`,
      () => this.#takeDefault(),
    );
    // Loading resets the speed, so this waits for the length. A live player sets its own, to keep up.
    const isReady = (): boolean => state.value.duration !== null && !state.value.ad && !state.value.isLive;
    context.during(isReady, (ready) => {
      context.watch(
        () => jumps.value,
        () => this.#note('seek'),
        ready,
      );
      context.watch(
        () => state.value.paused,
        () => this.#note('start'),
        ready,
      );
      context.watch(
        () => state.value.buffering,
        () => this.#noteStall(),
        ready,
      );
      this.#apply();
      let known = clock.peek().rate;
      const onRate = (rate: number): void => {
        if (rate !== known) this.#consider(rate, ready);
        known = rate;
      };
      context.watch(() => clock.value.rate, onRate, ready);
    });
  }

  /** The user has asked Sidecue for this speed. */
  choose(speed: number): void {
    this.#wanted = speed;
    this.#corrections = 0;
    if (this.context.fault.peek()?.code === 'speedRefused') this.context.fault.value = undefined;
    this.#noteWrite();
    this.hooks.remember(speed);
  }

  #takeDefault(): void {
    const { defaultSpeed } = this.context.settings.peek();
    const isFirst = this.#default === undefined;
    const mustWait = !isFirst && this.context.clock.peek().playing && this.hooks.isInBackground();
    if (defaultSpeed === this.#default || mustWait) return;
    this.#default = defaultSpeed;
    this.#wanted = isFirst && defaultSpeed === 1 ? undefined : defaultSpeed;
    if (!isFirst && this.context.state.peek().duration !== null) this.#apply();
  }

  /** A site may reset the speed only once playback has got going. */
  #noteStall(): void {
    if (Date.now() - this.#event.at >= ABOUT_THEN) this.#event = { at: Date.now(), kind: 'stall' };
  }

  #note(kind: SpeedChange['cameWith']): void {
    this.#event = { at: Date.now(), kind };
    this.#corrections = 0;
  }

  #target(): number | undefined {
    return this.#wanted && closestSpeed(this.#wanted, this.context.state.peek().rates);
  }

  #noteWrite(): void {
    this.#written = { at: Date.now(), over: this.context.clock.peek().rate };
  }

  #apply(): void {
    const target = this.#target();
    const { clock, ad, isLive } = this.context.state.peek();
    if (target === undefined || target === clock.rate || ad || isLive) return;
    this.#noteWrite();
    this.context.attempt('setRate', target);
  }

  #consider(rate: number, ready: AbortSignal): void {
    if (rate === this.#target()) return;
    const changedAt = Date.now();
    const hasGesture = this.context.hasGesture();
    const isRetort = changedAt - this.#written.at < ABOUT_THEN && rate === this.#written.over;
    const decide = (): void => {
      if (this.context.clock.peek().rate !== rate || rate === this.#target()) return;
      const cameWith = changedAt - this.#event.at < ABOUT_THEN ? this.#event.kind : undefined;
      const verdict = judgeSpeed({ rate, hasGesture, isRetort, cameWith });
      if (verdict === 'choice') this.hooks.remember(rate);
      if (verdict === 'reset') this.#correct();
      else if (verdict === 'choice' || this.#wanted !== undefined) this.#wanted = rate;
    };
    after(VERDICT_WAIT, decide, ready);
  }

  #correct(): void {
    if (this.#wanted === undefined) return;
    if (++this.#corrections > MAX_CORRECTIONS) {
      this.#wanted = undefined;
      this.context.fault.value = { code: 'speedRefused', detail: '' };
    }
    this.#apply();
  }
}
