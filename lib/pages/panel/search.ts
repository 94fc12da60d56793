import { computed, effect, type ReadonlySignal, signal } from '@preact/signals-core';
import { findAll, Matches } from '@/lib/core/transcript/search';
import { SearchIndex } from '@/lib/core/transcript/search-index';
import { countWhile } from '@/lib/core/util/sorted';
import { inSlices } from '@/lib/platform/scheduling';
import type { ParsedTrack } from '@/lib/session/tracks/track-option';

/** A range of a cue's text that a search has found. */
export interface SearchMark {
  from: number;
  to: number;
  isCurrent: boolean;
}

/** The search in the shown transcript. The query is cleared when the media changes. */
export class Search {
  readonly #typed = signal({ mediaKey: '', query: '' });
  /** Changes with each step, even a step that wraps round to the same match. */
  readonly steps = signal(0);
  readonly #cues = computed(() => this.content.value?.cues);
  readonly #index = computed(() => new SearchIndex(this.#cues.value ?? []));
  readonly #result = signal<{ index?: SearchIndex; query: string; matches: Matches }>({
    query: '',
    matches: Matches.NONE,
  });

  readonly query = computed(() => (this.#typed.value.mediaKey === this.mediaKey.value ? this.#typed.value.query : ''));
  readonly isActive = computed(() => this.query.value.trim() !== '');
  /** The query that `matches` belongs to. In a long transcript it lags a moment behind `query`. */
  readonly searchedQuery = computed(() => this.#result.value.query);
  readonly isBusy = computed(
    () => this.searchedQuery.value !== this.query.value || this.#result.value.index !== this.#index.value,
  );
  readonly matches = computed(() =>
    this.isActive.value && this.#result.value.index === this.#index.value ? this.#result.value.matches : Matches.NONE,
  );

  /** The index of the current match. */
  readonly position = computed(() => {
    const count = this.matches.value.length;
    return count === 0 ? 0 : ((this.steps.value % count) + count) % count;
  });
  /** The index of the cue in which the current match starts. */
  readonly cue = computed(() => this.matches.value.cueOf(this.position.value));

  constructor(
    private readonly content: ReadonlySignal<ParsedTrack | undefined>,
    private readonly mediaKey: ReadonlySignal<string>,
  ) {
    effect(() => {
      const index = this.#index.value;
      const query = this.query.value;
      const searching = new AbortController();
      const show = (matches: Matches): void => {
        this.#result.value = { index, query, matches };
      };
      void inSlices(findAll(query, index), show, searching.signal);
      return () => searching.abort();
    });
  }

  setQuery(query: string): void {
    this.#typed.value = { mediaKey: this.mediaKey.value, query };
    this.steps.value = 0;
  }

  step(by: 1 | -1): void {
    this.steps.value += by;
  }

  marksIn(cue: number): SearchMark[] | undefined {
    const matches = this.matches.value;
    const marks: SearchMark[] = [];
    const last = matches.countBefore(cue + 1).begun;
    for (let at = matches.countBefore(cue).ended; at < last; at++) {
      const part = matches.at(at).parts.find((candidate) => candidate.cue === cue);
      if (part) marks.push({ from: part.from, to: part.to, isCurrent: at === this.position.value });
    }
    return marks.length > 0 ? marks : undefined;
  }

  /** Start times of matches, at least `spacing` seconds apart. The cost does not grow with the number of matches. */
  times(spacing: number, until: number): number[] {
    const matches = this.matches.value;
    const cues = this.content.value?.untimed ? [] : (this.#cues.value ?? []);
    const firstFrom = (time: number): number => {
      const { begun } = matches.countBefore(countWhile(cues, ({ start }) => start < time));
      return cues[matches.cueOf(begun) ?? -1]?.start ?? Infinity;
    };
    const times: number[] = [];
    for (let time = firstFrom(-Infinity); time <= until; time = firstFrom(time + spacing)) times.push(time);
    return times;
  }
}
