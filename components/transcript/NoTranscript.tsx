import { CaptionsOff, Hourglass, TriangleAlert } from 'lucide-preact';
import type { VNode } from 'preact';
import { explain, t } from '@/lib/i18n';
import type { PlayerView } from '@/lib/panel/player-view';
import type { Finding } from '@/lib/panel/tracks/finding';
import type { TranscriptSession } from '@/lib/panel/transcript-session';
import { EmptyState } from '../common/EmptyState';

interface Props {
  transcript: TranscriptSession;
  findings: readonly Finding[];
  player: PlayerView;
  onOpenFile(): void;
}

function whyNoTracks({ verona, routes, standing }: PlayerView, findings: readonly Finding[]): string {
  if (verona) return t('transcript.noneInVerona');
  if (findings.some(({ needsCaptionsOn }) => needsCaptionsOn)) return t('transcript.noneUntilOn');
  if (standing === 'dormant' || standing === 'waiting') return t('transcript.noneUntilStarted');
  return t(routes.every(({ embed }) => embed) ? 'transcript.noneByMessages' : 'transcript.noneText');
}

export function NoTranscript({ transcript, findings, player, onOpenFile }: Props): VNode {
  const hasTrack = transcript.track.value !== undefined;
  const fault = hasTrack ? transcript.fault.value : findings.find((list) => list.fault)?.fault;
  const openFile = (
    <button type="button" class="button" onClick={onOpenFile}>
      {t('transcript.chooseFile')}
    </button>
  );
  if (fault) {
    return (
      <EmptyState icon={TriangleAlert} title={t('transcript.failedTitle')} text={explain(fault)}>
        {fault.code !== 'captionsAfterStart' && (
          <button type="button" class="button primary" onClick={() => transcript.retry()}>
            {t('transcript.retry')}
          </button>
        )}
        {openFile}
      </EmptyState>
    );
  }
  if (hasTrack || findings.some(({ looking }) => looking)) {
    return <EmptyState icon={Hourglass} title={t('transcript.loading')} />;
  }
  return (
    <EmptyState icon={CaptionsOff} title={t('transcript.noneTitle')} text={whyNoTracks(player, findings)}>
      {openFile}
    </EmptyState>
  );
}
