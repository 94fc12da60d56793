import type { Notices } from '@/lib/content/overlay/notices';
import { offerResume } from '@/lib/content/overlay/resume-offer';
import { swallow } from '@/lib/core/util/log';
import type { ActionRunner } from '@/lib/platform/actions/action-runner';
import { announceResume } from '../announcements';
import type { Excerpts } from '../excerpts/excerpts';
import type { MediaContext } from '../media-context';
import type { TrackRequester } from '../track-requester';
import type { PositionKeeper } from './position';

interface Others {
  actionRunner: ActionRunner;
  trackRequest: TrackRequester;
  clips: { excerpts: Excerpts };
}

/** Shows the offer on the player, unless a link or a clip has said where to start. */
export function offerToResume(context: MediaContext, position: PositionKeeper, others: Others, notices: Notices): void {
  const { player, isInUse, settings } = context;
  const answers = {
    accept: () => others.actionRunner.perform('resume').catch(swallow()),
    decline: () => position.decline(),
  };
  // Many sites start their videos at a fraction of a second, only to get a first picture.
  context.during(() => (others.clips.excerpts.current.value?.start ?? 0) >= 1, answers.decline);
  context.during(
    () => (others.trackRequest.isForemost.value || isInUse.value) && position.offer.value !== undefined,
    (offering) => {
      const time = position.offer.peek() ?? 0;
      offerResume(player.element, time, answers, offering);
      if (player.state.paused) announceResume(time, settings.peek(), notices);
    },
  );
}
