import type { Notices } from '@/lib/content/overlay/notices';
import { offerResume } from '@/lib/content/overlay/resume-offer';
import { swallow } from '@/lib/core/util/log';
import type { ActionRunner } from '@/lib/platform/actions/action-runner';
import { announceResume } from '../announcements';
import type { Excerpts } from '../excerpts/excerpts';
import type { MediaContext } from '../media-context';
import type { TrackRequester } from '../track-requester';
import type { PositionKeeper } from './position';

interface OtherFeatures {
  actionRunner: ActionRunner;
  trackRequester: TrackRequester;
  clips: { excerpts: Excerpts };
}

/** Shows the offer to resume on the player, unless a link or a clip has set where to start. */
export function offerToResume(
  context: MediaContext,
  position: PositionKeeper,
  others: OtherFeatures,
  notices: Notices,
): void {
  const { player, isInUse, settings } = context;
  const handlers = {
    accept: () => others.actionRunner.perform('resume').catch(swallow()),
    decline: () => position.decline(),
  };
  // A start below one second does not count, since many sites use one only to get a first frame.
  context.during(() => (others.clips.excerpts.current.value?.start ?? 0) >= 1, handlers.decline);
  context.during(
    () => (others.trackRequester.isForemost.value || isInUse.value) && position.offer.value !== undefined,
    (offering) => {
      const time = position.offer.peek() ?? 0;
      offerResume(player.element, time, handlers, offering);
      if (player.state.paused) announceResume(time, settings.peek(), notices);
    },
  );
}
