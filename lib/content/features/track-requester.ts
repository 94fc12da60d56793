import { computed, signal } from '@preact/signals-core';
import { dequal } from 'dequal';
import { after, pollFor } from '@/lib/core/util/lifetime';
import { randomId } from '@/lib/core/util/random-id';
import { needsTracks } from '@/lib/platform/actions/switches';
import type { TrackDelivery, TrackRequest } from '@/lib/protocol/features';
import type { MediaContext } from './media-context';

/** An open panel gets this long to answer, before the background is asked. */
const PANEL_FIRST = 1500;
/** A supplier that has not finished by then may have been closed or stopped. */
const DELIVERY_TIMEOUT = 8000;
const MAX_CALLS = 3;
const ACTION_WAIT = 20_000;

export interface TrackSupplier {
  hasPanel(): boolean;
  callBackground(): void;
}

/** Asks for a stage's programme, and again when the player's tracks have changed. */
export class TrackRequester {
  readonly id = randomId();
  readonly isForemost = signal(false);
  readonly #isAskedFor = signal(false);
  /** Counts the changes of all that the programme is made from. */
  readonly #revision = signal(0);
  readonly #delivery = signal<Omit<TrackDelivery, 'changes'> | undefined>(undefined);
  #sources: unknown;

  readonly request = computed((): TrackRequest | undefined => {
    const { settings } = this.context;
    const { languages, secondLanguage } = settings.value;
    const isNeeded = needsTracks(settings.value) || this.#isAskedFor.value;
    return isNeeded ? { featuresId: this.id, revision: this.#revision.value, languages, secondLanguage } : undefined;
  });

  readonly isDue = computed(
    () =>
      this.request.value !== undefined &&
      (this.isForemost.value || this.context.hasStarted.value || this.#isAskedFor.value),
  );

  readonly #isAnswered = computed(() => dequal(this.#delivery.value?.request, this.request.value));
  readonly #isMet = computed(() => this.#isAnswered.value && this.#delivery.value?.isComplete === true);

  constructor(
    private readonly context: MediaContext,
    line: TrackSupplier,
  ) {
    // Nobody tells of edits while there is no demand, so what was supplied before is out of date after it.
    context.watch(
      () => this.request.value === undefined,
      (isIdle) => isIdle && this.#renew(),
    );
    const callUntilMet = (unmet: AbortSignal, wait: number, calls: number): void => {
      const call = (): void => {
        if (calls > 0 || !this.#isAnswered.peek()) line.callBackground();
        if (calls < MAX_CALLS) callUntilMet(unmet, DELIVERY_TIMEOUT, calls + 1);
      };
      after(wait, call, unmet);
    };
    context.during(
      () => this.isDue.value && !this.#isMet.value,
      (unmet) => callUntilMet(unmet, line.hasPanel() ? PANEL_FIRST : 0, 0),
    );
  }

  /** The player has changed. */
  update(): void {
    if (this.request.peek() === undefined) return;
    const { trackList, embedUrls, manifests, iiif, versions, state } = this.context.player.report();
    const tracks = trackList.tracks.filter(({ kind }) => kind !== 'metadata');
    const sources = [{ ...trackList, tracks }, embedUrls, manifests, iiif, versions, state.duration === null];
    if (dequal(sources, this.#sources)) return;
    this.#sources = sources;
    this.#renew();
  }

  /** One that was meant for the media before is dropped. */
  take({ changes, ...delivery }: TrackDelivery): void {
    if (delivery.request.featuresId !== this.id) return;
    this.context.trackSet.value = { ...this.context.trackSet.peek(), ...changes };
    this.#delivery.value = delivery;
  }

  /** For an action that needs cues. */
  async met(): Promise<void> {
    this.#isAskedFor.value = true;
    if (this.context.trackSet.peek().fault) this.#renew();
    this.update();
    await pollFor(() => this.#isMet.peek() || this.context.lifetime.aborted || undefined, ACTION_WAIT);
  }

  #renew(): void {
    this.#revision.value = this.#revision.peek() + 1;
  }
}
