import { mediaUrlOf } from '@/lib/content/drivers/media/source';
import type { Notices } from '@/lib/content/overlay/notices';
import { outlineRegions } from '@/lib/content/overlay/region-outline';
import { pickRegion } from '@/lib/content/overlay/region-picker';
import { type Fragment, parseFragment, type Region } from '@/lib/core/clips/fragment';
import { Failure, faultOf } from '@/lib/core/util/failure';
import { childOf, onAbort } from '@/lib/core/util/lifetime';
import type { ActionTarget } from '@/lib/platform/actions/action-target';
import { t } from '@/lib/platform/i18n/messages';
import { sendToBackground } from '@/lib/platform/messaging';
import type { Excerpt, ExcerptEnding } from '@/lib/protocol/clip-run';
import type { MediaContext } from '../media-context';
import { Excerpts } from './excerpts';
import { absorbNativeStop } from './native-stop';

export interface ClipFrameContext {
  notices: Notices;
  mayDraw(): boolean;
  /** Whether the page's fragment is for the media with this key. It is not for the next in a playlist. */
  claim(fragment: Fragment, ownKey: string): boolean;
}

function ownHash(element: Element): string {
  const url = element instanceof HTMLMediaElement ? mediaUrlOf(element) : (element.getAttribute('src') ?? '');
  return /#.*/s.exec(url)?.[0] ?? '';
}

/** Wires a player's excerpts to the addresses that ask for them, to the background's run, and to the picture. */
export class ClipPlayback {
  readonly excerpts: Excerpts;
  #turn: string | undefined;
  #picking: AbortController | undefined;

  constructor(
    private readonly context: MediaContext,
    private readonly actionTarget: Pick<ActionTarget, 'run'>,
    private readonly frameContext: ClipFrameContext,
    private pageFragment: Fragment | undefined,
  ) {
    const { player, state } = context;
    this.excerpts = new Excerpts(context);
    if (frameContext.mayDraw()) outlineRegions(context, this.excerpts);
    // A panel that closes cannot take its preview back.
    player.whileWatched((watching) => onAbort(watching, () => this.previewRegion(undefined)), context.lifetime);
    const waiting = childOf(context.lifetime);
    const isReady = (): boolean =>
      !state.value.ad && (state.value.duration !== null || context.hasStarted.value) && player.can('seek');
    const open = (): void => {
      waiting.abort();
      const fromPage = this.pageFragment;
      const hash = ownHash(player.element);
      const own = parseFragment(hash);
      const stopsNatively = player.element instanceof HTMLMediaElement && !hash.includes('smpte');
      if (own?.end && stopsNatively && context.settings.peek().fragments !== 'off') absorbNativeStop(context, own.end);
      if (fromPage && frameContext.claim(fromPage, player.identity.mediaKey)) this.excerpts.open(fromPage);
      else if (own) this.excerpts.open(own);
    };
    context.during(isReady, () => queueMicrotask(() => waiting.signal.aborted || open()), waiting.signal);
  }

  /** A link within the page has been followed. */
  go(fragment: Fragment): void {
    this.pageFragment = fragment;
    this.excerpts.go(fragment);
  }

  /** A stop of the background's run. If the browser refuses to start it, it waits for the user's own Play. */
  async play(excerpt: Excerpt, turn: string, plays: boolean): Promise<void> {
    const playing = childOf(this.context.lifetime);
    const tell = (ending: ExcerptEnding | 'started'): void => void sendToBackground('excerptChanged', { turn, ending });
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
      await this.actionTarget.run('play', undefined);
    } catch (error) {
      if (faultOf(error).code === 'autoplayBlocked') this.frameContext.notices.tell(Promise.resolve(t('run.blocked')));
      this.context.during(
        () => !this.context.state.value.paused,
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
    this.context.attempt('pause', undefined);
  }

  /** Null if the user gives up. */
  pickRegion(): Promise<Region | null> {
    if (!this.frameContext.mayDraw()) throw new Failure('observeOnly');
    this.#picking?.abort();
    this.#picking = childOf(this.context.lifetime);
    return pickRegion(this.context.player.element, this.#picking);
  }

  previewRegion(region: Region | undefined): void {
    if (!region) this.#picking?.abort();
    this.excerpts.preview.value = region;
  }
}
