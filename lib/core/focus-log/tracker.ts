import { after, queue } from '@/lib/core/util/lifetime';
import { randomId } from '@/lib/core/util/random-id';
import type { Absence, Destination, FocusContext } from './model';

export type Presence = 'present' | 'unfocused' | 'hidden';

/** A crash leaves no last word, so an absence that lasts is written again this often. */
const HEARTBEAT = 20_000;
const MAX_MOVES = 10;

export interface TrackerContext {
  site: string;
  /** In milliseconds. The focus is nowhere for a moment when it moves between frames. */
  shortest(): number;
  look(isPresent: boolean, since: number): Promise<FocusContext | undefined>;
  /** Gets each absence that is long enough, again whenever more is known of it. */
  write(absence: Absence): void;
  onReturn(absence: Absence): void;
}

/** Turns what is observed of one page's focus, however often and by whom, into one record for each absence. */
export class Tracker {
  #presence: Presence | undefined;
  #current: { absence: Absence; lifetime: AbortController } | undefined;
  readonly #inTurn = queue();

  constructor(private readonly context: TrackerContext) {}

  observe(presence: Presence): void {
    const isFirst = this.#presence === undefined;
    // A page that was opened in the background has not been left, and nor has one that is first seen from the panel.
    if (presence === this.#presence || (isFirst && presence === 'hidden')) return;
    this.#presence = presence;
    if (presence === 'present') this.#return(Date.now());
    else if (!isFirst) this.moveOn();
  }

  /** Goes on with the absence during which the tab left its page before. */
  takeOver(absence: Absence, presence: Presence): void {
    if (this.#presence !== undefined) return;
    this.#presence = 'unfocused';
    this.#begin({ ...absence, ending: 'ongoing' });
    this.observe(presence);
  }

  /** The focus has moved, from one place outside the page to another. */
  moveOn(): void {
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
    this.lookAgain();
  }

  /** The players may have changed. */
  lookAgain(): void {
    const absence = this.#current?.absence;
    if (absence) void this.#look(absence, false, this.#presence === 'hidden' ? 'tab' : undefined);
  }

  stop(ending: 'navigated' | 'interrupted'): void {
    this.#presence = undefined;
    this.#end(ending, Date.now());
  }

  #begin(absence: Absence): void {
    const lifetime = new AbortController();
    const beat = (): void => {
      this.#write(absence);
      after(HEARTBEAT, beat, lifetime.signal);
    };
    this.#current = { absence, lifetime };
    after(absence.start + this.context.shortest() - Date.now() + 1, beat, lifetime.signal);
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
    void this.#look(absence, true);
    if (this.#counts(absence)) this.context.onReturn(absence);
  }

  /** In turn, so that the players hear of a return after the leaving. `likely` stands in for an answer that comes too late. */
  #look(absence: Absence, isPresent: boolean, likely?: Destination): Promise<unknown> {
    const since = Date.now();
    return this.#inTurn(async () => {
      const { destination, scene, missed = [] } = (await this.context.look(isPresent, since)) ?? {};
      const isLate = absence.ending === 'returned' && destination === 'browser';
      const went = isPresent ? undefined : isLate || !destination ? likely : destination;
      // A unit that was still loading is filled in later.
      if (!isPresent && absence.mediaTime === undefined && !absence.page) Object.assign(absence, scene);
      if (went && went !== absence.wentTo.at(-1)) absence.wentTo = [...absence.wentTo, went].slice(0, MAX_MOVES);
      absence.missed = [...absence.missed, ...missed];
      this.#write(absence);
    });
  }

  #counts({ start, end }: Absence): boolean {
    return end - start >= this.context.shortest();
  }

  #write(absence: Absence): void {
    if (absence.ending === 'ongoing') absence.end = Date.now();
    if (this.#counts(absence)) this.context.write({ ...absence });
  }
}
