import { computed, signal } from '@preact/signals-core';
import { after, pollFor } from '@/lib/core/util/lifetime';
import { randomId } from '@/lib/core/util/random-id';
import { needsProgramme } from '@/lib/platform/actions/switches';
import type { Supply } from '@/lib/protocol/features';
import type { Stage } from './media-context';

/** An open panel gets this long to answer, before the background is asked. */
const PANEL_FIRST = 1500;
/** A supplier that has not finished by then may have been closed or stopped. */
const SUPPLY_WAIT = 8000;
const MOST_CALLS = 3;
const ACTION_WAIT = 20_000;

export interface SupplyLine {
  hasPanel(): boolean;
  callBackground(): void;
}

/** Asks for a stage's programme, and again when the player's tracks have changed. */
export class Demand {
  readonly id = randomId();
  readonly isForemost = signal(false);
  readonly #isAskedFor = signal(false);
  /** Counts the changes of all that the programme is made from. */
  readonly #revision = signal(0);
  readonly #supply = signal<Omit<Supply, 'changes'> | undefined>(undefined);
  #sources = '';

  readonly token = computed(() => {
    const { settings } = this.stage;
    const { languages, secondLanguage } = settings.value;
    const isNeeded = needsProgramme(settings.value) || this.#isAskedFor.value;
    return isNeeded ? [this.id, this.#revision.value, languages, secondLanguage].join(' ') : undefined;
  });

  readonly isDue = computed(
    () =>
      this.token.value !== undefined &&
      (this.isForemost.value || this.stage.hasStarted.value || this.#isAskedFor.value),
  );

  readonly #isAnswered = computed(() => this.#supply.value?.demand === this.token.value);
  readonly #isMet = computed(() => this.#isAnswered.value && this.#supply.value?.isComplete === true);

  constructor(
    private readonly stage: Stage,
    line: SupplyLine,
  ) {
    // Nobody tells of edits while there is no demand, so what was supplied before is out of date after it.
    stage.watch(
      () => this.token.value === undefined,
      (isIdle) => isIdle && this.#renew(),
    );
    const callUntilMet = (unmet: AbortSignal, wait: number, calls: number): void => {
      const call = (): void => {
        if (calls > 0 || !this.#isAnswered.peek()) line.callBackground();
        if (calls < MOST_CALLS) callUntilMet(unmet, SUPPLY_WAIT, calls + 1);
      };
      after(wait, call, unmet);
    };
    stage.during(
      () => this.isDue.value && !this.#isMet.value,
      (unmet) => callUntilMet(unmet, line.hasPanel() ? PANEL_FIRST : 0, 0),
    );
  }

  /** The player has changed. */
  update(): void {
    if (this.token.peek() === undefined) return;
    const { trackList, leads, manifests, iiif, versions, state } = this.stage.player.report();
    const tracks = trackList.tracks.filter(({ kind }) => kind !== 'metadata');
    const sources = JSON.stringify([
      { ...trackList, tracks },
      leads,
      manifests,
      iiif,
      versions,
      state.duration === null,
    ]);
    if (sources === this.#sources) return;
    this.#sources = sources;
    this.#renew();
  }

  /** One that was meant for the media before is dropped. */
  take({ changes, ...supply }: Supply): void {
    if (!supply.demand.startsWith(`${this.id} `)) return;
    this.stage.programme.value = { ...this.stage.programme.peek(), ...changes };
    this.#supply.value = supply;
  }

  /** For an action that needs cues. */
  async met(): Promise<void> {
    this.#isAskedFor.value = true;
    if (this.stage.programme.peek().fault) this.#renew();
    this.update();
    await pollFor(() => this.#isMet.peek() || this.stage.lifetime.aborted || undefined, ACTION_WAIT);
  }

  #renew(): void {
    this.#revision.value = this.#revision.peek() + 1;
  }
}
