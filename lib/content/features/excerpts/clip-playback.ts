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
  /**
   * Returns whether the page's fragment applies to the media with this key. The first media to claim a fragment gets
   * it, so it does not apply to the next item in a playlist.
   */
  claimFragment(fragment: Fragment, ownKey: string): boolean;
}

function sourceHashOf(element: Element): string {
  const url = element instanceof HTMLMediaElement ? mediaUrlOf(element) : (element.getAttribute('src') ?? '');
  return /#.*/s.exec(url)?.[0] ?? '';
}

/**
 * Connects a player's excerpts to the URLs that request them, to the background's run, and to the outline on the
 * picture.
 */
export class ClipPlayback {
  readonly excerpts: Excerpts;
  /** Identifies the run's current visit to this player, if there is one. */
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
    // A panel that closes has no chance to remove its preview.
    player.whileWatched((watching) => onAbort(watching, () => this.previewRegion(undefined)), context.lifetime);
    const waiting = childOf(context.lifetime);
    const isReady = (): boolean =>
      !state.value.ad && (state.value.duration !== null || context.hasStarted.value) && player.can('seek');
    const open = (): void => {
      if (waiting.signal.aborted) return;
      waiting.abort();
      const fromPage = this.pageFragment;
      const hash = sourceHashOf(player.element);
      const fromSource = parseFragment(hash);
      const stopsNatively = player.element instanceof HTMLMediaElement && !hash.includes('smpte');
      if (fromSource?.end && stopsNatively && context.settings.peek().fragments !== 'off')
        absorbNativeStop(context, fromSource.end);
      if (fromPage && frameContext.claimFragment(fromPage, player.identity.mediaKey)) this.excerpts.open(fromPage);
      else if (fromSource) this.excerpts.open(fromSource);
    };
    context.during(isReady, () => queueMicrotask(open), waiting.signal);
  }

  /** Applies the fragment of a link that was followed within the page. */
  followLink(fragment: Fragment): void {
    this.pageFragment = fragment;
    this.excerpts.followLink(fragment);
  }

  /**
   * Plays one stop of the background's run, or only seeks to it if `plays` is false. If the browser blocks playback,
   * the excerpt waits for the user to press Play.
   */
  async play(excerpt: Excerpt, turn: string, plays: boolean): Promise<void> {
    const playing = childOf(this.context.lifetime);
    const report = (ending: ExcerptEnding | 'started'): void =>
      void sendToBackground('excerptChanged', { turn, ending });
    this.excerpts.play({ ...excerpt, isLink: !plays }, (ending) => {
      playing.abort();
      if (this.#turn === turn) this.#turn = undefined;
      report(ending);
    });
    this.#turn = turn;
    // This lets the excerpt's seek, which is queued as a microtask, go first.
    await Promise.resolve();
    if (!plays || playing.signal.aborted) return;
    try {
      await this.actionTarget.run('play', undefined);
    } catch (error) {
      if (faultOf(error).code === 'autoplayBlocked') this.frameContext.notices.tell(Promise.resolve(t('run.blocked')));
      this.context.during(
        () => !this.context.state.value.paused,
        () => report('started'),
        playing.signal,
      );
      throw error;
    }
  }

  /** Called when the run has moved on from this turn. */
  stop(turn: string): void {
    if (turn !== this.#turn) return;
    this.excerpts.end();
    this.context.attempt('pause', undefined);
  }

  /** Resolves with null if the user cancels. */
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
