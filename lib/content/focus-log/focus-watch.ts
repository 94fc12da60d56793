import { computed, effect, type ReadonlySignal, signal, untracked } from '@preact/signals-core';
import type { FrameFeatures } from '@/lib/content/bridge/frame-features';
import { storeInBackground } from '@/lib/content/bridge/store-in-background';
import type { Absence, FocusContext, FocusRecords, RawEvent } from '@/lib/core/focus-log/model';
import { shouldLogFocus } from '@/lib/core/focus-log/should-log';
import { AbsenceTracker } from '@/lib/core/focus-log/tracker';
import { spokenTime } from '@/lib/core/timeline/format-time';
import { dependOn, effectUntil } from '@/lib/core/util/effects';
import { coalesced, onAbort, Phase } from '@/lib/core/util/lifetime';
import { randomId } from '@/lib/core/util/random-id';
import { t, uiLanguage } from '@/lib/platform/i18n/messages';
import { sendToBackground } from '@/lib/platform/messaging';
import { presence, watchPresence } from './watch-presence';

const FLUSH_INTERVAL_MS = 500;
/**
 * The most absences, and the most events, that the frame holds in memory. In a private window they are never stored.
 */
const MAX_UNSTORED = 1000;

/** A host replaces its player between units, and a playlist between videos. The log must have no gap there. */
const MAX_GAP_MS = 60_000;

/** Returns a signal that turns true with `condition` at once, but turns false only `MAX_GAP_MS` after it. */
function lingering(condition: () => boolean, lifetime: AbortSignal): ReadonlySignal<boolean> {
  const current = computed(condition);
  const delayed = signal(false);
  const catchUp = (): void => {
    delayed.value = current.peek();
  };
  effectUntil(lifetime, () => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    if (current.value) catchUp();
    else if (delayed.peek()) timer = setTimeout(catchUp, MAX_GAP_MS);
    return () => clearTimeout(timer);
  });
  return delayed;
}

/** Runs in a tab's top frame. It records the focus log, and has the players notified when the user looks away. */
export class FocusWatch {
  #unstored: FocusRecords = { absences: [], events: [] };
  #events: RawEvent[] = [];
  #tracker: AbsenceTracker | undefined;
  readonly #flushSoon: () => void;
  /** The ids of absences that have been written. Their endings are written too, even after recording has stopped. */
  readonly #writtenIds = new Set<string>();
  readonly #forgottenIds = new Set<string>();
  readonly #hasVerona: ReadonlySignal<boolean>;
  readonly #hasMedia: ReadonlySignal<boolean>;

  readonly #isRecording = computed(() => {
    const kinds = { hasVeronaPlayer: this.#hasVerona.value, hasMedia: this.#hasMedia.value };
    return shouldLogFocus(kinds, this.frameFeatures.frameContext.settings.value);
  });

  constructor(
    private readonly frameFeatures: FrameFeatures,
    private readonly publish: (unstored: FocusRecords) => void,
    lifetime: AbortSignal,
  ) {
    this.#flushSoon = coalesced(FLUSH_INTERVAL_MS, () => this.#flush());
    this.#hasVerona = lingering(() => frameFeatures.assignment.value?.hasVeronaPlayer === true, lifetime);
    this.#hasMedia = lingering(() => Boolean(frameFeatures.assignment.value?.playerCount), lifetime);
    const watching = new Phase();
    watching.during((signal) => this.#watch(signal), lifetime);
    let wasRecording = false;
    const stop = effect(() => {
      const { pauseOnLeave, rewindOnReturn } = frameFeatures.frameContext.settings.value;
      const isRecording = this.#isRecording.value;
      const hasMedia = this.#hasMedia.value;
      // The browser resets the icon when the tab navigates, so the icon is set again on every assignment.
      dependOn(frameFeatures.assignment);
      if (isRecording || wasRecording) void sendToBackground('showRecording', { isRecording });
      untracked(() => {
        if (wasRecording && !isRecording) watching.set(false);
        wasRecording = isRecording;
        watching.set(isRecording || (hasMedia && (pauseOnLeave || rewindOnReturn > 0)));
        this.#tracker?.refresh();
      });
    });
    onAbort(lifetime, () => {
      stop();
      if (wasRecording) void sendToBackground('showRecording', { isRecording: false });
    });
  }

  get isWatching(): boolean {
    return this.#tracker !== undefined;
  }

  /**
   * Called when a Verona player reports the focus to its host. The report proves nothing, since the focus may have
   * moved into the host, so it only prompts a check.
   */
  playerReported(hasFocus: boolean, at: number): void {
    this.#logEvent(hasFocus ? 'playerFocus' : 'playerBlur', at);
    this.#tracker?.observe(presence());
  }

  /** The panel has gained or lost the focus, for which the page receives no event. */
  panelFocusChanged(): void {
    this.#tracker?.focusMoved();
  }

  /** Called when the log is cleared. The absence during which the user clears the log must not be written again. */
  forget(): void {
    for (const id of this.#writtenIds) this.#forgottenIds.add(id);
    this.#events = [];
    this.#unstored = { absences: [], events: [] };
    this.publish(this.#unstored);
  }

  #watch(signal: AbortSignal): void {
    const tracker = new AbsenceTracker({
      site: location.hostname,
      shortest: () => this.frameFeatures.frameContext.settings.peek().shortestAbsence,
      look: (isPresent, since) => this.#locateFocus(isPresent, since),
      write: (absence) => {
        if (this.#isRecording.peek()) this.#writtenIds.add(absence.id);
        if (this.#writtenIds.has(absence.id) && !this.#forgottenIds.has(absence.id))
          this.#save({ absences: [absence], events: [] });
      },
      onReturn: (absence) => this.#warnOnReturn(absence),
    });
    this.#tracker = tracker;
    const start = (unfinished: Absence | undefined): void => {
      if (signal.aborted) return;
      if (unfinished) tracker.takeOver(unfinished, presence());
      watchPresence(
        (observed) => tracker.observe(observed),
        (name) => this.#logEvent(name, Date.now()),
        signal,
      );
    };
    if (presence() === 'present') start(undefined);
    else void sendToBackground('findCutAbsence').then(start);
    const onPageHide = (): void => {
      tracker.stop('navigated');
      this.#flush();
    };
    addEventListener('pagehide', onPageHide, { signal });
    onAbort(signal, () => {
      tracker.stop('interrupted');
      this.#tracker = undefined;
    });
  }

  async #locateFocus(isPresent: boolean, since: number): Promise<FocusContext | undefined> {
    const focusContext = await sendToBackground('locateFocus', { isPresent, since });
    if (focusContext?.destination && presence() !== 'present') this.#logEvent(focusContext.destination, Date.now());
    return focusContext;
  }

  #warnOnReturn({ start, end }: Absence): void {
    const { settings, notices } = this.frameFeatures.frameContext;
    const duration = spokenTime(Math.max(1, Math.round((end - start) / 1000)), uiLanguage());
    if (settings.peek().warnOnReturn && this.#isRecording.peek())
      notices.tell(Promise.resolve(t('focus.warning', duration)));
  }

  #logEvent(name: RawEvent['name'], at: number): void {
    if (!this.#isRecording.peek() || this.#events.length >= MAX_UNSTORED) return;
    this.#events.push({ at, site: location.hostname, name });
    this.#flushSoon();
  }

  #flush(): void {
    if (this.#events.length > 0) this.#save({ absences: [], events: this.#events.splice(0) });
  }

  #save(records: FocusRecords): void {
    if (!this.frameFeatures.frameContext.isPrivate()) {
      void storeInBackground('saveFocusRecords', records, records.absences[0]?.id ?? randomId());
      return;
    }
    const others = this.#unstored.absences.filter(({ id }) => !records.absences.some((absence) => absence.id === id));
    this.#unstored = {
      absences: [...others, ...records.absences].slice(-MAX_UNSTORED),
      events: [...this.#unstored.events, ...records.events].slice(-MAX_UNSTORED),
    };
    this.publish(this.#unstored);
  }
}
