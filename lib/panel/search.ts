import { computed, type ReadonlySignal, signal } from '@preact/signals-core';
import { countWhile } from '@/lib/sorted';
import type { Reading } from '@/lib/sources/track-option';
import { createSearch } from '@/lib/transcript/search';

/** A range of a cue's text that a search has found. */
export interface Mark {
  from: number;
  to: number;
  isCurrent: boolean;
}

/** The search in the transcript on show. It ends when the media changes. */
export class Search {
  readonly #typed = signal({ mediaKey: '', query: '' });
  /** Changes with each step, also one that comes round to the same match. */
  readonly steps = signal(0);
  readonly #cues = computed(() => this.reading.value?.cues);
  readonly #find = computed(() => createSearch(this.#cues.value ?? []));

  readonly query = computed(() => (this.#typed.value.mediaKey === this.mediaKey.value ? this.#typed.value.query : ''));
  readonly isActive = computed(() => this.query.value.trim() !== '');
  readonly matches = computed(() => (this.isActive.value ? this.#find.value(this.query.value) : []));

  /** The current match, counted from 0, and the cue that it starts in. */
  readonly position = computed(() => {
    const count = this.matches.value.length;
    return count && ((this.steps.value % count) + count) % count;
  });
  readonly cue = computed(() => this.matches.value[this.position.value]?.cue);

  constructor(
    private readonly reading: ReadonlySignal<Reading | undefined>,
    private readonly mediaKey: ReadonlySignal<string>,
  ) {}

  setQuery(query: string): void {
    this.#typed.value = { mediaKey: this.mediaKey.value, query };
    this.steps.value = 0;
  }

  step(by: 1 | -1): void {
    this.steps.value += by;
  }

  marksIn(cue: number): Mark[] | undefined {
    const matches = this.matches.value;
    const marks: Mark[] = [];
    const first = countWhile(matches, ({ parts }) => (parts.at(-1)?.cue ?? 0) < cue);
    for (let at = first; (matches[at]?.cue ?? Infinity) <= cue; at++) {
      const part = matches[at]?.parts.find((candidate) => candidate.cue === cue);
      if (part) marks.push({ from: part.from, to: part.to, isCurrent: at === this.position.value });
    }
    return marks.length > 0 ? marks : undefined;
  }

  /** The start of a match in each `spacing` seconds that have one. The cost does not grow with the matches. */
  times(spacing: number, until: number): number[] {
    const matches = this.reading.value?.untimed ? [] : this.matches.value;
    const startOf = (match: (typeof matches)[number] | undefined): number =>
      this.#cues.value?.[match?.cue ?? -1]?.start ?? Infinity;
    const times: number[] = [];
    for (
      let time = startOf(matches[0]);
      time <= until;
      time = startOf(matches[countWhile(matches, (match) => startOf(match) < time + spacing)])
    ) {
      times.push(time);
    }
    return times;
  }
}
