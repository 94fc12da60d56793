import { computed, effect, untracked } from '@preact/signals-core';
import { tellBackground } from '@/lib/background/messages';
import type { Absence, FocusRecords, RawEvent, Sighting } from '@/lib/focus/model';
import { Tracker } from '@/lib/focus/tracker';
import { presence, watchPresence } from '@/lib/focus/watch-presence';
import { t, uiLanguage } from '@/lib/i18n';
import { coalesced, onAbort, Phase } from '@/lib/lifetime';
import { spokenTime } from '@/lib/timeline/format-time';
import type { AidedPlayers } from './aided-players';

const EVENT_INTERVAL = 500;
/** Of each kind, in a private window, where the page's own frame is all that keeps them. */
const MOST_UNSTORED = 1000;

/** In a tab's top frame: keeps the focus log, and tells the players when the user looks away. */
export class FocusWatch {
  #unstored: FocusRecords = { absences: [], events: [] };
  #events: RawEvent[] = [];
  #tracker: Tracker | undefined;
  /** A host replaces its player between units, and the log must have no gap there. */
  #hasHadVerona = false;
  readonly #flushSoon: () => void;

  readonly #isRecording = computed(() => {
    const { hasVeronaPlayer = false, playerCount = 0 } = this.aided.direction.value ?? {};
    const { focusLog, focusLogVerona } = this.aided.venue.settings.value;
    this.#hasHadVerona ||= hasVeronaPlayer;
    return (this.#hasHadVerona && focusLogVerona) || (playerCount > 0 && focusLog);
  });

  constructor(
    private readonly aided: AidedPlayers,
    private readonly publish: (unstored: FocusRecords) => void,
    lifetime: AbortSignal,
  ) {
    this.#flushSoon = coalesced(EVENT_INTERVAL, () => this.#flush());
    const watching = new Phase();
    watching.during((signal) => this.#watch(signal), lifetime);
    let wasRecording = false;
    const stop = effect(() => {
      const { pauseOnLeave, rewindOnReturn } = aided.venue.settings.value;
      const [isRecording, playerCount] = [this.#isRecording.value, aided.direction.value?.playerCount];
      // The browser resets the icon when the tab navigates, so each direction is a reason to set it again.
      if (isRecording || wasRecording) void tellBackground({ type: 'showRecording', isRecording });
      untracked(() => {
        if (wasRecording && !isRecording) watching.set(false);
        wasRecording = isRecording;
        watching.set(isRecording || (Boolean(playerCount) && (pauseOnLeave || rewindOnReturn > 0)));
      });
    });
    onAbort(lifetime, () => {
      stop();
      if (wasRecording) void tellBackground({ type: 'showRecording', isRecording: false });
    });
  }

  /** A Verona player has told its host. That prompts a look, and proves nothing: the focus may be in the host. */
  playerReported(hasFocus: boolean, at: number): void {
    this.#note(hasFocus ? 'playerFocus' : 'playerBlur', at);
    this.#tracker?.observe(presence());
  }

  /** The panel has got or lost the focus, of which the page hears nothing. */
  lookAgain(): void {
    this.#tracker?.lookAgain();
  }

  forget(): void {
    this.#unstored = { absences: [], events: [] };
    this.publish(this.#unstored);
  }

  #watch(signal: AbortSignal): void {
    const written = new Set<string>();
    const tracker = new Tracker({
      site: location.hostname,
      shortest: () => this.aided.venue.settings.peek().shortestAbsence,
      look: (isPresent, since) => this.#look(isPresent, since),
      write: (absence) => {
        // One that was begun is also ended, though the recording has stopped.
        if (this.#isRecording.peek()) written.add(absence.id);
        if (written.has(absence.id)) this.#keep({ absences: [absence], events: [] });
      },
      onReturn: (absence) => this.#warn(absence),
    });
    this.#tracker = tracker;
    const start = (cutShort: unknown): void => {
      if (signal.aborted) return;
      if (cutShort) tracker.takeOver(cutShort as Absence, presence());
      watchPresence(
        (seen) => tracker.observe(seen),
        (name) => this.#note(name, Date.now()),
        signal,
      );
    };
    if (presence() === 'present') start(undefined);
    else void tellBackground('findCutAbsence').then(start);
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

  async #look(isPresent: boolean, since: number): Promise<Sighting | undefined> {
    const sighting = (await tellBackground({ type: 'sightFocus', isPresent, since })) as Sighting | undefined;
    if (sighting?.destination && presence() !== 'present') this.#note(sighting.destination, Date.now());
    return sighting;
  }

  #warn({ start, end }: Absence): void {
    const { settings, notices } = this.aided.venue;
    const length = spokenTime(Math.max(1, Math.round((end - start) / 1000)), uiLanguage());
    if (settings.peek().warnOnReturn && this.#isRecording.peek())
      notices.tell(Promise.resolve(t('focus.warning', length)));
  }

  #note(name: RawEvent['name'], at: number): void {
    if (!this.#isRecording.peek() || this.#events.length >= MOST_UNSTORED) return;
    this.#events.push({ at, site: location.hostname, name });
    this.#flushSoon();
  }

  #flush(): void {
    if (this.#events.length > 0) this.#keep({ absences: [], events: this.#events.splice(0) });
  }

  #keep(records: FocusRecords): void {
    if (!this.aided.venue.isPrivate()) {
      void tellBackground({ type: 'keepFocus', records });
      return;
    }
    const others = this.#unstored.absences.filter(({ id }) => !records.absences.some((absence) => absence.id === id));
    this.#unstored = {
      absences: [...others, ...records.absences].slice(-MOST_UNSTORED),
      events: [...this.#unstored.events, ...records.events].slice(-MOST_UNSTORED),
    };
    this.publish(this.#unstored);
  }
}
