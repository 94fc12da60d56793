import { computed, signal } from '@preact/signals-core';
import { dequal } from 'dequal';
import type { Fragment, Region } from '@/lib/core/clips/fragment';
import { childOf, onAbort } from '@/lib/core/util/lifetime';
import type { ActiveExcerpt, Excerpt, ExcerptEnding } from '@/lib/protocol/clip-run';
import type { MediaContext } from '../media-context';
import { type ExcerptOptions, playExcerpt } from './excerpt';

/** Seconds. A player that is no further than this has not been moved by its user or its page. */
const BEGINNING = 5;
/** A page that writes the position into its hash is this far behind the player. */
const SAME_PLACE = 2;

/** The excerpt that a player is in: a clip, or the media fragment of an address. There is one at a time. */
export class Excerpts {
  readonly current = signal<ActiveExcerpt | undefined>(undefined);
  /** The region of the clip that the user is writing. */
  readonly preview = signal<Region | undefined>(undefined);
  /** A link's region stays in its stretch after that has been played once. */
  readonly #linked = signal<Excerpt | undefined>(undefined);
  readonly outlined = computed(() => (this.current.value?.region ? this.current.value : this.#linked.value));
  #lifetime: AbortController | undefined;
  #onEnd: ExcerptOptions['onEnd'] | undefined;

  constructor(private readonly context: MediaContext) {
    onAbort(context.lifetime, () => this.#tell('gone'));
    addEventListener('pagehide', () => this.end('unloaded'), { signal: context.lifetime });
  }

  play(excerpt: ActiveExcerpt, onEnd: ExcerptOptions['onEnd']): void {
    this.#begin(excerpt, { onEnd });
  }

  /** The fragment that the media or its page came with. It does not move a player that someone else has moved. */
  open(fragment: Fragment): void {
    const { start = 0, end = Infinity } = fragment;
    const time = this.context.now();
    const isThere = time >= start - SAME_PLACE / 4 && time < end;
    const isUnmoved = time < BEGINNING || this.context.settings.peek().fragments === 'always';
    if (this.current.peek() === undefined && (isThere || isUnmoved)) this.#follow(fragment, { isThere });
  }

  /** The fragment of a link that was followed within the page. */
  go(fragment: Fragment): void {
    const isPlace = dequal(Object.keys(fragment), ['start']);
    const isOwnNote = isPlace && Math.abs(this.context.now() - (fragment.start ?? 0)) < SAME_PLACE;
    if (!isOwnNote) this.#follow(fragment, { isThere: fragment.start === undefined });
  }

  /** Lets the player go. */
  end(ending: ExcerptEnding = 'left'): void {
    this.#lifetime?.abort();
    this.#linked.value = undefined;
    this.#tell(ending);
  }

  #follow(fragment: Fragment, conduct: Omit<ExcerptOptions, 'onEnd'>): void {
    const { fragments: mode } = this.context.settings.peek();
    if (mode === 'off' || !this.context.player.can('seek')) return;
    const excerpt = { ...fragment, start: fragment.start ?? 0, mode };
    // The specification sends a start past the end to the end.
    const onEnd = (ending: ExcerptEnding): void => {
      if (typeof ending === 'object' && ending.code === 'clipPastEnd')
        this.context.attempt('seek', this.context.player.state.duration ?? 0);
    };
    this.#begin({ ...excerpt, isLink: true }, { ...conduct, onEnd });
    this.#linked.value = excerpt.region && excerpt;
  }

  #begin(shown: ActiveExcerpt, conduct: ExcerptOptions): void {
    this.end();
    this.#lifetime = childOf(this.context.lifetime);
    this.#onEnd = conduct.onEnd;
    this.current.value = shown;
    playExcerpt(this.context, shown, { ...conduct, onEnd: (ending) => this.#tell(ending) }, this.#lifetime.signal);
  }

  #tell(ending: ExcerptEnding): void {
    const onEnd = this.#onEnd;
    this.#onEnd = undefined;
    this.current.value = undefined;
    onEnd?.(ending);
  }
}
