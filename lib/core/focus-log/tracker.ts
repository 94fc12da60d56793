import { after, queue } from '@/lib/core/util/lifetime';
import { randomId } from '@/lib/core/util/random-id';
import type { Absence, Destination, FocusContext } from './model';

export type Presence = 'present' | 'unfocused' | 'hidden';

/** A crash gives no chance to write, so an ongoing absence is written again at this interval. */
const HEARTBEAT_MS = 20_000;
const MAX_DESTINATIONS = 10;

export interface TrackerContext {
  site: string;
  /** The shortest absence to log, in milliseconds. The focus is briefly nowhere when it moves between frames. */
  shortest(): number;
  /** Finds where the focus is and what is showing, and notifies the players that the user has left or returned. */
  look(isPresent: boolean, since: number): Promise<FocusContext | undefined>;
  /** Receives each absence that is long enough, and again whenever more is known about it. */
  write(absence: Absence): void;
  onReturn(absence: Absence): void;
}

/** Turns observations of one page's focus, however frequent and from whatever source, into one record per absence. */
export class AbsenceTracker {
  #presence: Presence | undefined;
  #current: { absence: Absence; lifetime: AbortController } | undefined;
  readonly #enqueue = queue();

  constructor(private readonly context: TrackerContext) {}

  observe(presence: Presence): void {
    const isFirst = this.#presence === undefined;
    // A page that was opened in the background, or first seen from the panel, has not been left.
    if (presence === this.#presence || (isFirst && presence === 'hidden')) return;
    this.#presence = presence;
    if (presence === 'present') this.#return(Date.now());
    else if (!isFirst) this.focusMoved();
  }

  /** Continues an absence that was under way when the tab navigated from its previous page. */
  takeOver(absence: Absence, presence: Presence): void {
    if (this.#presence !== undefined) return;
    this.#presence = 'unfocused';
    this.#begin({ ...absence, ending: 'ongoing' });
    this.observe(presence);
  }

  /** Notes that the focus has moved to a place outside the page, and begins an absence if none is under way. */
  focusMoved(): void {
    if (this.#presence === undefined || this.#presence === 'present') return;
    const now = Date.now();
    if (!this.#current)
      this.#begin({
        id: randomId(),
        site: this.context.site,
        start: now,
        end: now,
        ending: 'ongoing',
        wentTo: [],
        missed: [],
      });
    this.refresh();
  }

  /** Updates the current absence with where the focus is and what is showing, as when the players have changed. */
  refresh(): void {
    const absence = this.#current?.absence;
    if (absence) void this.#addContext(absence, false, this.#presence === 'hidden' ? 'tab' : undefined);
  }

  stop(ending: 'navigated' | 'interrupted'): void {
    this.#presence = undefined;
    this.#end(ending, Date.now());
  }

  #begin(absence: Absence): void {
    const lifetime = new AbortController();
    const heartbeat = (): void => {
      this.#write(absence);
      after(HEARTBEAT_MS, heartbeat, lifetime.signal);
    };
    this.#current = { absence, lifetime };
    // The first write comes as soon as the absence is long enough to log.
    after(absence.start + this.context.shortest() - Date.now() + 1, heartbeat, lifetime.signal);
  }

  #end(ending: Absence['ending'], end: number): Absence | undefined {
    const { absence, lifetime } = this.#current ?? {};
    this.#current = undefined;
    lifetime?.abort();
    if (absence) this.#write(Object.assign(absence, { ending, end }));
    return absence;
  }

  #return(now: number): void {
    const absence = this.#end('returned', now);
    if (!absence) return;
    void this.#addContext(absence, true);
    if (this.#isLongEnough(absence)) this.context.onReturn(absence);
  }

  /**
   * Lookups are queued, so that the players are notified of a departure before the return that follows it.
   * `fallback` is the destination to record if the lookup finds none, or finds it only after the user has returned.
   */
  #addContext(absence: Absence, isPresent: boolean, fallback?: Destination): Promise<unknown> {
    const since = Date.now();
    return this.#enqueue(async () => {
      const { destination, scene, missed = [] } = (await this.context.look(isPresent, since)) ?? {};
      if (!isPresent) {
        // A Verona unit that was still loading is filled in by a later lookup.
        if (absence.mediaTime === undefined && !absence.page) Object.assign(absence, scene);
        const isLate = absence.ending === 'returned' && destination === 'browser';
        const latest = isLate || !destination ? fallback : destination;
        if (latest && latest !== absence.wentTo.at(-1))
          absence.wentTo = [...absence.wentTo, latest].slice(0, MAX_DESTINATIONS);
      }
      absence.missed = [...absence.missed, ...missed];
      this.#write(absence);
    });
  }

  #isLongEnough({ start, end }: Absence): boolean {
    return end - start >= this.context.shortest();
  }

  #write(absence: Absence): void {
    if (absence.ending === 'ongoing') absence.end = Date.now();
    if (this.#isLongEnough(absence)) this.context.write({ ...absence });
  }
}
