import type { Notices } from '@/lib/content/overlay/notices';
import { offerResume } from '@/lib/content/overlay/resume-offer';
import type { Performer } from '@/lib/platform/actions/action-runner';
import { announceResume } from '../announcements';
import type { Excerpts } from '../excerpts/excerpts';
import type { Stage } from '../media-context';
import type { Demand } from '../track-requester';
import type { PositionKeeper } from './position';

interface Others {
  performer: Performer;
  demand: Demand;
  clips: { excerpts: Excerpts };
}

/** Shows the offer on the player, unless a link or a clip has said where to start. */
export function offerToResume(stage: Stage, position: PositionKeeper, others: Others, notices: Notices): void {
  const { player, isInUse, settings } = stage;
  const answers = {
    accept: () => others.performer.perform('resume').catch(() => undefined),
    decline: () => position.decline(),
  };
  // Many sites start their videos at a fraction of a second, only to get a first picture.
  stage.during(() => (others.clips.excerpts.current.value?.start ?? 0) >= 1, answers.decline);
  stage.during(
    () => (others.demand.isForemost.value || isInUse.value) && position.offer.value !== undefined,
    (offering) => {
      const time = position.offer.peek() ?? 0;
      offerResume(player.element, time, answers, offering);
      if (player.state.paused) announceResume(time, settings.peek(), notices);
    },
  );
}
