import { computed, effect, type ReadonlySignal, signal, untracked } from '@preact/signals-core';
import type { FrameFeatures } from '@/lib/content/bridge/frame-features';
import { storeInBackground } from '@/lib/content/bridge/store-in-background';
import type { Absence, FocusContext, FocusRecords, RawEvent } from '@/lib/core/focus-log/model';
import { shouldLogFocus } from '@/lib/core/focus-log/should-log';
import { Tracker } from '@/lib/core/focus-log/tracker';
import { spokenTime } from '@/lib/core/timeline/format-time';
import { effectUntil } from '@/lib/core/util/effects';
import { coalesced, onAbort, Phase } from '@/lib/core/util/lifetime';
import { randomId } from '@/lib/core/util/random-id';
import { t, uiLanguage } from '@/lib/platform/i18n/messages';
import { sendToBackground } from '@/lib/platform/messaging';
import { presence, watchPresence } from './watch-presence';

const EVENT_INTERVAL = 500;
/** Of each kind, in a private window, where the page's own frame is all that keeps them. */
const MAX_UNSTORED = 1000;

/** A host replaces its player between units, and a playlist between videos. The log must have no gap there. */
const MAX_GAP = 60_000;

function lingering(holds: () => boolean, lifetime: AbortSignal): ReadonlySignal<boolean> {
  const [now, lately] = [computed(holds), signal(false)];
  effectUntil(lifetime, () => {
    const settle = (): void => {
      lately.value = now.peek();
    };
    const timer = now.value ? settle() : lately.peek() && setTimeout(settle, MAX_GAP);
    return () => clearTimeout(timer || undefined);
  });
  return lately;
}

/** In a tab's top frame: keeps the focus log, and tells the players when the user looks away. */
export class FocusWatch {
  #unstored: FocusRecords = { absences: [], events: [] };
  #events: RawEvent[] = [];
  #tracker: Tracker | undefined;
  readonly #flushSoon: () => void;
  /** The absences that have been written, and so are ended too, though the recording has stopped. */
  readonly #written = new Set<string>();
  readonly #forgotten = new Set<string>();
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
    this.#flushSoon = coalesced(EVENT_INTERVAL, () => this.#flush());
    this.#hasVerona = lingering(() => frameFeatures.assignment.value?.hasVeronaPlayer === true, lifetime);
    this.#hasMedia = lingering(() => Boolean(frameFeatures.assignment.value?.playerCount), lifetime);
    const watching = new Phase();
    watching.during((signal) => this.#watch(signal), lifetime);
    let wasRecording = false;
    const stop = effect(() => {
      const { pauseOnLeave, rewindOnReturn } = frameFeatures.frameContext.settings.value;
      const [isRecording, hasMedia] = [this.#isRecording.value, this.#hasMedia.value, frameFeatures.assignment.value];
      // The browser resets the icon when the tab navigates, so each direction is a reason to set it again.
      if (isRecording || wasRecording) void sendToBackground('showRecording', { isRecording });
      untracked(() => {
        if (wasRecording && !isRecording) watching.set(false);
        wasRecording = isRecording;
        watching.set(isRecording || (hasMedia && (pauseOnLeave || rewindOnReturn > 0)));
        this.#tracker?.lookAgain();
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

  /** A Verona player has told its host. That prompts a look, and proves nothing: the focus may be in the host. */
  playerReported(hasFocus: boolean, at: number): void {
    this.#note(hasFocus ? 'playerFocus' : 'playerBlur', at);
    this.#tracker?.observe(presence());
  }

  /** The panel has got or lost the focus, of which the page hears nothing. */
  panelFocusChanged(): void {
    this.#tracker?.moveOn();
  }

  /** The log is being cleared, and the absence in which the user does that must not come back. */
  forget(): void {
    for (const id of this.#written) this.#forgotten.add(id);
    this.#events = [];
    this.#unstored = { absences: [], events: [] };
    this.publish(this.#unstored);
  }

  #watch(signal: AbortSignal): void {
    const tracker = new Tracker({
      site: location.hostname,
      shortest: () => this.frameFeatures.frameContext.settings.peek().shortestAbsence,
      look: (isPresent, since) => this.#look(isPresent, since),
      write: (absence) => {
        if (this.#isRecording.peek()) this.#written.add(absence.id);
        if (this.#written.has(absence.id) && !this.#forgotten.has(absence.id))
          this.#keep({ absences: [absence], events: [] });
      },
      onReturn: (absence) => this.#warn(absence),
    });
    this.#tracker = tracker;
    const start = (cutShort: Absence | undefined): void => {
      if (signal.aborted) return;
      if (cutShort) tracker.takeOver(cutShort, presence());
      watchPresence(
        (seen) => tracker.observe(seen),
        (name) => this.#note(name, Date.now()),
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

  async #look(isPresent: boolean, since: number): Promise<FocusContext | undefined> {
    const focusContext = await sendToBackground('locateFocus', { isPresent, since });
    if (focusContext?.destination && presence() !== 'present') this.#note(focusContext.destination, Date.now());
    return focusContext;
  }

  #warn({ start, end }: Absence): void {
    const { settings, notices } = this.frameFeatures.frameContext;
    const length = spokenTime(Math.max(1, Math.round((end - start) / 1000)), uiLanguage());
    if (settings.peek().warnOnReturn && this.#isRecording.peek())
      notices.tell(Promise.resolve(t('focus.warning', length)));
  }

  #note(name: RawEvent['name'], at: number): void {
    if (!this.#isRecording.peek() || this.#events.length >= MAX_UNSTORED) return;
    this.#events.push({ at, site: location.hostname, name });
    this.#flushSoon();
  }

  #flush(): void {
    if (this.#events.length > 0) this.#keep({ absences: [], events: this.#events.splice(0) });
  }

  #keep(records: FocusRecords): void {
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
