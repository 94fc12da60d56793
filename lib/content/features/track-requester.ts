import { computed, signal } from '@preact/signals-core';
import { dequal } from 'dequal';
import { after, pollFor } from '@/lib/core/util/lifetime';
import { randomId } from '@/lib/core/util/random-id';
import { needsTracks } from '@/lib/platform/actions/switches';
import type { TrackDelivery, TrackRequest } from '@/lib/protocol/features';
import type { MediaContext } from './media-context';

/** An open panel gets this long to respond before the background is asked. */
const PANEL_TIMEOUT_MS = 1500;
/** A panel or background that has not finished by then may have been closed or stopped. */
const DELIVERY_TIMEOUT_MS = 8000;
const MAX_RETRIES = 3;
/** How long an action waits for the tracks that it needs. */
const ACTION_TIMEOUT_MS = 20_000;

/**
 * The two places that can deliver tracks. A panel sees the request in the player's report, but the background must be
 * called.
 */
export interface TrackProviders {
  hasPanel(): boolean;
  callBackground(): void;
}

/** Requests the media's track set, and requests it again when the player's tracks change. */
export class TrackRequester {
  readonly id = randomId();
  /** Whether this is the first of the tab's players that have features. Its tracks are loaded even before it starts. */
  readonly isForemost = signal(false);
  readonly #isNeededByAction = signal(false);
  /** Counts the changes in everything that the track set is built from. */
  readonly #revision = signal(0);
  readonly #delivery = signal<Omit<TrackDelivery, 'changes'> | undefined>(undefined);
  #sources: unknown;

  readonly request = computed((): TrackRequest | undefined => {
    const { settings } = this.context;
    const { languages, secondLanguage } = settings.value;
    const isNeeded = needsTracks(settings.value) || this.#isNeededByAction.value;
    return isNeeded ? { featuresId: this.id, revision: this.#revision.value, languages, secondLanguage } : undefined;
  });

  readonly isDue = computed(
    () =>
      this.request.value !== undefined &&
      (this.isForemost.value || this.context.hasStarted.value || this.#isNeededByAction.value),
  );

  readonly #hasDelivery = computed(() => dequal(this.#delivery.value?.request, this.request.value));
  readonly #isComplete = computed(() => this.#hasDelivery.value && this.#delivery.value?.isComplete === true);

  constructor(
    private readonly context: MediaContext,
    providers: TrackProviders,
  ) {
    // Edits are not reported while there is no request, so an earlier delivery is out of date afterwards.
    context.watch(
      () => this.request.value === undefined,
      (isIdle) => {
        if (isIdle) this.#bumpRevision();
      },
    );
    const callUntilComplete = (incomplete: AbortSignal, delay: number, retries: number): void => {
      const call = (): void => {
        if (retries > 0 || !this.#hasDelivery.peek()) providers.callBackground();
        if (retries < MAX_RETRIES) callUntilComplete(incomplete, DELIVERY_TIMEOUT_MS, retries + 1);
      };
      after(delay, call, incomplete);
    };
    context.during(
      () => this.isDue.value && !this.#isComplete.value,
      (incomplete) => callUntilComplete(incomplete, providers.hasPanel() ? PANEL_TIMEOUT_MS : 0, 0),
    );
  }

  /** Renews the request if the sources of the player's tracks have changed. Called whenever the player changes. */
  update(): void {
    if (this.request.peek() === undefined) return;
    const { trackList, embedUrls, manifests, iiif, leads, versions, state } = this.context.player.report();
    const tracks = trackList.tracks.filter(({ kind }) => kind !== 'metadata');
    const sources = [{ ...trackList, tracks }, embedUrls, manifests, iiif, leads, versions, state.duration === null];
    if (dequal(sources, this.#sources)) return;
    this.#sources = sources;
    this.#bumpRevision();
  }

  /**
   * Renews the request, because the frame has downloaded what may be captions. One more of a series, such as a stream's
   * segment, matters only while there are no captions.
   */
  renew(isOfSeries: boolean): void {
    if (this.request.peek() !== undefined && !(isOfSeries && this.context.trackSet.peek().captions))
      this.#bumpRevision();
  }

  /** Ignores a delivery that was meant for the player's previous media. */
  receive({ changes, ...delivery }: TrackDelivery): void {
    if (delivery.request.featuresId !== this.id) return;
    this.context.trackSet.value = { ...this.context.trackSet.peek(), ...changes };
    this.#delivery.value = delivery;
  }

  /** Requests the tracks for an action that needs cues. Resolves when they have all arrived, or after a timeout. */
  async load(): Promise<void> {
    this.#isNeededByAction.value = true;
    if (this.context.trackSet.peek().fault) this.#bumpRevision();
    this.update();
    await pollFor(() => this.#isComplete.peek() || this.context.lifetime.aborted || undefined, ACTION_TIMEOUT_MS);
  }

  #bumpRevision(): void {
    this.#revision.value = this.#revision.peek() + 1;
  }
}
