import { CaptionsOff, Hourglass, TriangleAlert } from 'lucide-preact';
import type { VNode } from 'preact';
import { explain, t } from '@/lib/i18n';
import type { PlayerView } from '@/lib/panel/player-view';
import type { TranscriptSession } from '@/lib/panel/transcript-session';
import { EmptyState } from '../common/EmptyState';

interface Props {
  transcript: TranscriptSession;
  player: PlayerView;
  onOpenFile(): void;
}

function whyNoTracks({ verona, routes }: PlayerView): string {
  if (verona) return t('transcript.noneInVerona');
  return t(routes.every(({ embed }) => embed) ? 'transcript.noneByMessages' : 'transcript.noneText');
}

export function NoTranscript({ transcript, player, onOpenFile }: Props): VNode {
  const lists = player.routes.map(({ trackList }) => trackList);
  const hasTrack = transcript.track.value !== undefined;
  const fault = hasTrack ? transcript.fault.value : lists.find((list) => list.fault)?.fault;
  const openFile = (
    <button type="button" class="button" onClick={onOpenFile}>
      {t('transcript.chooseFile')}
    </button>
  );
  if (fault) {
    return (
      <EmptyState icon={TriangleAlert} title={t('transcript.failedTitle')} text={explain(fault)}>
        {hasTrack && (
          <button type="button" class="button primary" onClick={() => transcript.retry()}>
            {t('transcript.retry')}
          </button>
        )}
        {openFile}
      </EmptyState>
    );
  }
  if (hasTrack || lists.some(({ looking }) => looking)) {
    return <EmptyState icon={Hourglass} title={t('transcript.loading')} />;
  }
  return (
    <EmptyState icon={CaptionsOff} title={t('transcript.noneTitle')} text={whyNoTracks(player)}>
      {openFile}
    </EmptyState>
  );
}
