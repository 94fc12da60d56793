import { closestSpeed } from '@/lib/core/timeline/speeds';
import { after } from '@/lib/core/util/lifetime';
import type { MediaContext } from '../media-context';
import { judgeSpeed, type SpeedChange } from './speed-verdict';

/** A site resets the speed just before it plays or seeks, as well as just after, so the verdict waits. */
const VERDICT_DELAY_MS = 150;
/** Two events that are closer together than this are taken to be related. */
const RELATED_MS = 500;
/** After this many resets in a row with no apparent cause, Sidecue gives up and leaves the site's speed. */
const MAX_CORRECTIONS = 3;

export interface SpeedContext {
  remember(speed: number): void;
  /** Whether the user is listening from another tab, in which case a new default speed must not be applied yet. */
  isInBackground(): boolean;
}

/** Applies the user's speed to a player, and restores it when the site resets it. */
export class SpeedKeeper {
  /** Undefined while the user has no preference: a default of 1 leaves a site's own remembered speed alone. */
  #wanted: number | undefined;
  #default: number | undefined;
  #corrections = 0;
  #lastWrite = { at: -Infinity, previousRate: 1 };
  #lastEvent: { at: number; kind: SpeedChange['cameWith'] } = { at: -Infinity, kind: undefined };

  constructor(
    private readonly context: MediaContext,
    private readonly hooks: SpeedContext,
  ) {
    const { state, settings, clock, seekCount } = context;
    context.watchAll(
      () => [settings.value.defaultSpeed, state.value.paused],
      () => this.#adoptDefault(),
    );
    // Loading resets the speed, so this waits for the duration. A live player sets its own speed, to keep up.
    const isReady = (): boolean => state.value.duration !== null && !state.value.ad && !state.value.isLive;
    context.during(isReady, (ready) => {
      context.watch(
        () => seekCount.value,
        () => this.#recordEvent('seek'),
        ready,
      );
      context.watch(
        () => state.value.paused,
        () => this.#recordEvent('start'),
        ready,
      );
      context.watch(
        () => state.value.buffering,
        () => this.#recordStall(),
        ready,
      );
      this.#apply();
      let lastRate = clock.peek().rate;
      const onRate = (rate: number): void => {
        if (rate !== lastRate) this.#onRateChange(rate, ready);
        lastRate = rate;
      };
      context.watch(() => clock.value.rate, onRate, ready);
    });
  }

  /** Called when the user picks a speed through Sidecue. */
  choose(speed: number): void {
    this.#wanted = speed;
    this.#corrections = 0;
    if (this.context.fault.peek()?.code === 'speedRefused') this.context.fault.value = undefined;
    this.#recordWrite();
    this.hooks.remember(speed);
  }

  #adoptDefault(): void {
    const { defaultSpeed } = this.context.settings.peek();
    const isFirst = this.#default === undefined;
    const mustWait = !isFirst && this.context.clock.peek().playing && this.hooks.isInBackground();
    if (defaultSpeed === this.#default || mustWait) return;
    this.#default = defaultSpeed;
    this.#wanted = isFirst && defaultSpeed === 1 ? undefined : defaultSpeed;
    if (!isFirst && this.context.state.peek().duration !== null) this.#apply();
  }

  /** A site may reset the speed only once playback has got going. */
  #recordStall(): void {
    if (Date.now() - this.#lastEvent.at >= RELATED_MS) this.#lastEvent = { at: Date.now(), kind: 'stall' };
  }

  #recordEvent(kind: SpeedChange['cameWith']): void {
    this.#lastEvent = { at: Date.now(), kind };
    this.#corrections = 0;
  }

  #target(): number | undefined {
    return this.#wanted && closestSpeed(this.#wanted, this.context.state.peek().rates);
  }

  #recordWrite(): void {
    this.#lastWrite = { at: Date.now(), previousRate: this.context.clock.peek().rate };
  }

  #apply(): void {
    const target = this.#target();
    const { clock, ad, isLive } = this.context.state.peek();
    if (target === undefined || target === clock.rate || ad || isLive) return;
    this.#recordWrite();
    this.context.attempt('setRate', target);
  }

  #onRateChange(rate: number, ready: AbortSignal): void {
    if (rate === this.#target()) return;
    const changedAt = Date.now();
    const hasGesture = this.context.hasGesture();
    const isRevert = changedAt - this.#lastWrite.at < RELATED_MS && rate === this.#lastWrite.previousRate;
    const decide = (): void => {
      if (this.context.clock.peek().rate !== rate || rate === this.#target()) return;
      const cameWith = changedAt - this.#lastEvent.at < RELATED_MS ? this.#lastEvent.kind : undefined;
      const verdict = judgeSpeed({ rate, hasGesture, isRevert, cameWith });
      if (verdict === 'choice') this.hooks.remember(rate);
      if (verdict === 'reset') this.#correct();
      else if (verdict === 'choice' || this.#wanted !== undefined) this.#wanted = rate;
    };
    after(VERDICT_DELAY_MS, decide, ready);
  }

  #correct(): void {
    if (this.#wanted === undefined) return;
    this.#corrections++;
    if (this.#corrections > MAX_CORRECTIONS) {
      this.#wanted = undefined;
      this.context.fault.value = { code: 'speedRefused', detail: '' };
    }
    this.#apply();
  }
}
