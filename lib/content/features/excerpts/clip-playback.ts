import { sourceOf } from '@/lib/content/drivers/media/source';
import type { Notices } from '@/lib/content/overlay/notices';
import { outlineRegions } from '@/lib/content/overlay/region-outline';
import { pickRegion } from '@/lib/content/overlay/region-picker';
import { type Fragment, parseFragment, type Region } from '@/lib/core/clips/fragment';
import { Failure, faultOf } from '@/lib/core/util/failure';
import { childOf, onAbort } from '@/lib/core/util/lifetime';
import type { Remote } from '@/lib/platform/actions/action-target';
import { t } from '@/lib/platform/i18n/messages';
import { tellBackground } from '@/lib/platform/messaging';
import type { Ending, Excerpt } from '@/lib/protocol/clip-run';
import type { Stage } from '../media-context';
import { Excerpts } from './excerpts';
import { absorbNativeStop } from './native-stop';

export interface ClipVenue {
  notices: Notices;
  mayDraw(): boolean;
  /** Whether the page's fragment is for the media with this key. It is not for the next in a playlist. */
  claim(fragment: Fragment, ownKey: string): boolean;
}

function ownHash(element: Element): string {
  const address = element instanceof HTMLMediaElement ? sourceOf(element) : (element.getAttribute('src') ?? '');
  return /#.*/s.exec(address)?.[0] ?? '';
}

/** Wires a player's excerpts to the addresses that ask for them, to the background's run, and to the picture. */
export class ClipAid {
  readonly excerpts: Excerpts;
  #turn: string | undefined;
  #picking: AbortController | undefined;

  constructor(
    private readonly stage: Stage,
    private readonly remote: Pick<Remote, 'run'>,
    private readonly venue: ClipVenue,
    private pageFragment: Fragment | undefined,
  ) {
    const { player, state } = stage;
    this.excerpts = new Excerpts(stage);
    if (venue.mayDraw()) outlineRegions(stage, this.excerpts);
    // A panel that closes cannot take its preview back.
    player.whileWatched((watching) => onAbort(watching, () => this.previewRegion(undefined)), stage.lifetime);
    const waiting = childOf(stage.lifetime);
    const isReady = (): boolean =>
      !state.value.ad && (state.value.duration !== null || stage.hasStarted.value) && player.can('seek');
    const open = (): void => {
      waiting.abort();
      const fromPage = this.pageFragment;
      const hash = ownHash(player.element);
      const own = parseFragment(hash);
      const stopsNatively = player.element instanceof HTMLMediaElement && !hash.includes('smpte');
      if (own?.end && stopsNatively && stage.settings.peek().fragments !== 'off') absorbNativeStop(stage, own.end);
      if (fromPage && venue.claim(fromPage, player.identity.mediaKey)) this.excerpts.open(fromPage);
      else if (own) this.excerpts.open(own);
    };
    stage.during(isReady, () => queueMicrotask(() => waiting.signal.aborted || open()), waiting.signal);
  }

  /** A link within the page has been followed. */
  go(fragment: Fragment): void {
    this.pageFragment = fragment;
    this.excerpts.go(fragment);
  }

  /** A stop of the background's run. If the browser refuses to start it, it waits for the user's own Play. */
  async play(excerpt: Excerpt, turn: string, plays: boolean): Promise<void> {
    const playing = childOf(this.stage.lifetime);
    const tell = (ending: Ending | 'started'): void => void tellBackground({ type: 'excerptChanged', turn, ending });
    this.excerpts.play({ ...excerpt, isLink: !plays }, (ending) => {
      playing.abort();
      if (this.#turn === turn) this.#turn = undefined;
      tell(ending);
    });
    this.#turn = turn;
    // The seek goes out first.
    await Promise.resolve();
    if (!plays || playing.signal.aborted) return;
    try {
      await this.remote.run('play', undefined);
    } catch (error) {
      if (faultOf(error).code === 'autoplayBlocked') this.venue.notices.tell(Promise.resolve(t('run.blocked')));
      this.stage.during(
        () => !this.stage.state.value.paused,
        () => tell('started'),
        playing.signal,
      );
      throw error;
    }
  }

  /** The run has moved on from this turn. */
  stop(turn: string): void {
    if (turn !== this.#turn) return;
    this.excerpts.end();
    this.stage.attempt('pause', undefined);
  }

  /** Null if the user gives up. */
  pickRegion(): Promise<Region | null> {
    if (!this.venue.mayDraw()) throw new Failure('observeOnly');
    this.#picking?.abort();
    this.#picking = childOf(this.stage.lifetime);
    return pickRegion(this.stage.player.element, this.#picking);
  }

  previewRegion(region: Region | undefined): void {
    if (!region) this.#picking?.abort();
    this.excerpts.preview.value = region;
  }
}
