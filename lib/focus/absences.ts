export type Presence = 'present' | 'unfocused' | 'hidden';

export interface Absence {
  /** Epoch milliseconds. */
  start: number;
  /** Null while it lasts. */
  end: number | null;
  /** `hidden` if the page was out of sight at any time during it. */
  cause: Exclude<Presence, 'present'>;
}

/** The focus is nowhere for a moment when it moves between frames. Exam hosts ignore as much. */
export const SHORTEST_ABSENCE = 500;
const MOST_ABSENCES = 5000;

/** Turns observations of presence into absences. */
export class AbsenceLog {
  #ended: Absence[] = [];
  #current: Absence | undefined;
  #hasBeenPresent = false;

  observe(presence: Presence, now: number): void {
    const current = this.#current;
    if (presence === 'present') {
      if (current && now - current.start >= SHORTEST_ABSENCE) {
        this.#ended = [...this.#ended, { ...current, end: now }].slice(-MOST_ABSENCES);
      }
      this.#current = undefined;
      this.#hasBeenPresent = true;
    } else if (this.#hasBeenPresent) {
      // A page that was opened in the background has not been left.
      const cause = current?.cause === 'hidden' ? 'hidden' : presence;
      this.#current = { start: current?.start ?? now, end: null, cause };
    }
  }

  list(now: number): Absence[] {
    const current = this.#current;
    return current && now - current.start >= SHORTEST_ABSENCE ? [...this.#ended, current] : this.#ended;
  }
}
