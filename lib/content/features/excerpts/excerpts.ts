import { computed, signal } from '@preact/signals-core';
import { dequal } from 'dequal';
import type { Fragment, Region } from '@/lib/core/clips/fragment';
import { childOf, onAbort } from '@/lib/core/util/lifetime';
import type { ActiveExcerpt, Excerpt, ExcerptEnding } from '@/lib/protocol/clip-run';
import type { MediaContext } from '../media-context';
import { type ExcerptOptions, playExcerpt } from './excerpt';

/** A player whose position is below this has not been moved by the user or by its page. */
const UNMOVED_SECONDS = 5;
/** A page that writes the position into its hash may lag this far behind the player. */
const HASH_LAG_SECONDS = 2;

/** Manages the excerpt that a player is in: a clip, or the media fragment of a URL. There is at most one at a time. */
export class Excerpts {
  readonly current = signal<ActiveExcerpt | undefined>(undefined);
  /** The region of the clip that the user is editing. */
  readonly preview = signal<Region | undefined>(undefined);
  /** A link's excerpt, if it has a region. The region is still outlined during its span after the excerpt has ended. */
  readonly #linked = signal<Excerpt | undefined>(undefined);
  readonly outlined = computed(() => (this.current.value?.region ? this.current.value : this.#linked.value));
  #lifetime: AbortController | undefined;
  #onEnd: ExcerptOptions['onEnd'] | undefined;

  constructor(private readonly context: MediaContext) {
    onAbort(context.lifetime, () => this.#finish('gone'));
    addEventListener('pagehide', () => this.end('unloaded'), { signal: context.lifetime });
  }

  play(excerpt: ActiveExcerpt, onEnd: ExcerptOptions['onEnd']): void {
    this.#begin(excerpt, { onEnd });
  }

  /**
   * Applies the fragment that the media or its page was loaded with, unless the user or the page has moved the player.
   */
  open(fragment: Fragment): void {
    const { start = 0, end = Infinity } = fragment;
    const time = this.context.now();
    const isThere = time >= start - HASH_LAG_SECONDS / 4 && time < end;
    const isUnmoved = time < UNMOVED_SECONDS || this.context.settings.peek().fragments === 'always';
    if (this.current.peek() === undefined && (isThere || isUnmoved)) this.#playFragment(fragment, { isThere });
  }

  /** Applies the fragment of a link that was followed within the page. */
  followLink(fragment: Fragment): void {
    const hasOnlyStart = dequal(Object.keys(fragment), ['start']);
    const mirrorsPosition = hasOnlyStart && Math.abs(this.context.now() - (fragment.start ?? 0)) < HASH_LAG_SECONDS;
    if (!mirrorsPosition) this.#playFragment(fragment, { isThere: fragment.start === undefined });
  }

  /** Ends the excerpt, and leaves the player as it is. */
  end(ending: ExcerptEnding = 'left'): void {
    this.#lifetime?.abort();
    this.#linked.value = undefined;
    this.#finish(ending);
  }

  #playFragment(fragment: Fragment, options: Omit<ExcerptOptions, 'onEnd'>): void {
    const { fragments: mode } = this.context.settings.peek();
    if (mode === 'off' || !this.context.player.can('seek')) return;
    const excerpt = { ...fragment, start: fragment.start ?? 0, mode };
    // The Media Fragments specification says to seek to the end if the start lies past it.
    const onEnd = (ending: ExcerptEnding): void => {
      if (typeof ending === 'object' && ending.code === 'clipPastEnd')
        this.context.attempt('seek', this.context.player.state.duration ?? 0);
    };
    this.#begin({ ...excerpt, isLink: true }, { ...options, onEnd });
    this.#linked.value = excerpt.region && excerpt;
  }

  #begin(excerpt: ActiveExcerpt, options: ExcerptOptions): void {
    this.end();
    this.#lifetime = childOf(this.context.lifetime);
    this.#onEnd = options.onEnd;
    this.current.value = excerpt;
    playExcerpt(this.context, excerpt, { ...options, onEnd: (ending) => this.#finish(ending) }, this.#lifetime.signal);
  }

  #finish(ending: ExcerptEnding): void {
    const onEnd = this.#onEnd;
    this.#onEnd = undefined;
    this.current.value = undefined;
    onEnd?.(ending);
  }
}
