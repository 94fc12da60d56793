import { computed, signal } from '@preact/signals-core';
import { dequal } from 'dequal';
import type { Fragment, Region } from '@/lib/core/clips/fragment';
import { childOf, onAbort } from '@/lib/core/util/lifetime';
import type { Ending, Excerpt, Shown } from '@/lib/protocol/clip-run';
import type { Stage } from '../media-context';
import { type Conduct, conductExcerpt } from './excerpt';

/** Seconds. A player that is no further than this has not been moved by its user or its page. */
const BEGINNING = 5;
/** A page that writes the position into its hash is this far behind the player. */
const SAME_PLACE = 2;

/** The excerpt that a player is in: a clip, or the media fragment of an address. There is one at a time. */
export class Excerpts {
  readonly current = signal<Shown | undefined>(undefined);
  /** The region of the clip that the user is writing. */
  readonly preview = signal<Region | undefined>(undefined);
  /** A link's region stays in its stretch after that has been played once. */
  readonly #linked = signal<Excerpt | undefined>(undefined);
  readonly outlined = computed(() => (this.current.value?.region ? this.current.value : this.#linked.value));
  #lifetime: AbortController | undefined;
  #onEnd: Conduct['onEnd'] | undefined;

  constructor(private readonly stage: Stage) {
    onAbort(stage.lifetime, () => this.#tell('gone'));
    addEventListener('pagehide', () => this.end('unloaded'), { signal: stage.lifetime });
  }

  play(excerpt: Shown, onEnd: Conduct['onEnd']): void {
    this.#begin(excerpt, { onEnd });
  }

  /** The fragment that the media or its page came with. It does not move a player that someone else has moved. */
  open(fragment: Fragment): void {
    const { start = 0, end = Infinity } = fragment;
    const time = this.stage.now();
    const isThere = time >= start - SAME_PLACE / 4 && time < end;
    const isUnmoved = time < BEGINNING || this.stage.settings.peek().fragments === 'always';
    if (this.current.peek() === undefined && (isThere || isUnmoved)) this.#follow(fragment, { isThere });
  }

  /** The fragment of a link that was followed within the page. */
  go(fragment: Fragment): void {
    const isPlace = dequal(Object.keys(fragment), ['start']);
    const isOwnNote = isPlace && Math.abs(this.stage.now() - (fragment.start ?? 0)) < SAME_PLACE;
    if (!isOwnNote) this.#follow(fragment, { isThere: fragment.start === undefined });
  }

  /** Lets the player go. */
  end(ending: Ending = 'left'): void {
    this.#lifetime?.abort();
    this.#linked.value = undefined;
    this.#tell(ending);
  }

  #follow(fragment: Fragment, conduct: Omit<Conduct, 'onEnd'>): void {
    const { fragments: mode } = this.stage.settings.peek();
    if (mode === 'off' || !this.stage.player.can('seek')) return;
    const excerpt = { ...fragment, start: fragment.start ?? 0, mode };
    // The specification sends a start past the end to the end.
    const onEnd = (ending: Ending): void => {
      if (typeof ending === 'object' && ending.code === 'clipPastEnd')
        this.stage.attempt('seek', this.stage.player.state.duration ?? 0);
    };
    this.#begin({ ...excerpt, isLink: true }, { ...conduct, onEnd });
    this.#linked.value = excerpt.region && excerpt;
  }

  #begin(shown: Shown, conduct: Conduct): void {
    this.end();
    this.#lifetime = childOf(this.stage.lifetime);
    this.#onEnd = conduct.onEnd;
    this.current.value = shown;
    conductExcerpt(this.stage, shown, { ...conduct, onEnd: (ending) => this.#tell(ending) }, this.#lifetime.signal);
  }

  #tell(ending: Ending): void {
    const onEnd = this.#onEnd;
    this.#onEnd = undefined;
    this.current.value = undefined;
    onEnd?.(ending);
  }
}
