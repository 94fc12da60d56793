import { CaptionsOff, Hourglass, TriangleAlert } from 'lucide-preact';
import type { VNode } from 'preact';
import type { Generation } from '@/lib/pages/panel/generation';
import { explain, t } from '@/lib/platform/i18n/messages';
import type { PlayerView } from '@/lib/session/tab/player-view';
import type { TrackListing } from '@/lib/session/tracks/sources/listing';
import type { TrackFinder } from '@/lib/session/tracks/sources/track-finder';
import type { TranscriptSession } from '@/lib/session/tracks/transcript-session';
import { EmptyState } from '../common/EmptyState';
import { GenerateButton } from '../common/GenerateButton';
import { byteLabel } from '../common/unit-labels';

interface Props {
  player: PlayerView;
  transcript: TranscriptSession;
  finder: TrackFinder;
  generation: Generation;
  onOpenFile(): void;
  onPaste(): void;
}

function whyNoTracks(
  { verona, routes, status, state }: PlayerView,
  listings: readonly TrackListing[],
  wholeFileBytes: number | undefined,
): string {
  if (verona) return t('transcript.noneInVerona');
  if (wholeFileBytes !== undefined)
    return wholeFileBytes > 0 ? t('transcript.inFile', byteLabel(wholeFileBytes)) : t('transcript.perhapsInFile');
  if (listings.some(({ needsCaptionsOn }) => needsCaptionsOn)) return t('transcript.noneUntilOn');
  const isUnloaded = state.duration === null && !state.isLive && !state.fault;
  if (status === 'dormant' || status === 'waiting' || isUnloaded) return t('transcript.noneUntilStarted');
  return t(routes.every(({ embed }) => embed) ? 'transcript.noneByMessages' : 'transcript.noneText');
}

export function NoTranscript({ player, transcript, finder, generation, onOpenFile, onPaste }: Props): VNode | null {
  if (generation.step.value && !transcript.track.value) return null;
  const listings = finder.listings.value;
  const retry = (): void => {
    transcript.main.retry();
    finder.retry();
  };
  const hasTrack = transcript.track.value !== undefined;
  const fault = hasTrack ? transcript.main.fault.value : listings.find((listing) => listing.fault)?.fault;
  const openFileButton = (
    <button type="button" class="button" onClick={onOpenFile}>
      {t('transcript.chooseFile')}
    </button>
  );
  if (fault) {
    return (
      <EmptyState icon={TriangleAlert} title={t('transcript.failedTitle')} text={explain(fault)}>
        {fault.code !== 'captionsAfterStart' && (
          <button type="button" class="button primary" onClick={retry}>
            {t('transcript.retry')}
          </button>
        )}
        {openFileButton}
        <GenerateButton player={player} generation={generation} />
      </EmptyState>
    );
  }
  if (hasTrack || !transcript.mediaStore.saved.value || listings.some(({ looking }) => looking)) {
    const share = transcript.main.progress.value;
    return (
      <EmptyState icon={Hourglass} title={t('transcript.loading')}>
        {share !== undefined && <progress value={share} aria-label={t('transcript.loading')} />}
      </EmptyState>
    );
  }
  const wholeFileBytes = listings.find((listing) => listing.wholeFileBytes !== undefined)?.wholeFileBytes;
  return (
    <EmptyState
      icon={CaptionsOff}
      title={t(wholeFileBytes ? 'transcript.inFileTitle' : 'transcript.noneTitle')}
      text={whyNoTracks(player, listings, wholeFileBytes)}
    >
      {wholeFileBytes !== undefined && (
        <button type="button" class="button primary" onClick={() => finder.readWholeFile()}>
          {t('transcript.readWholeFile')}
        </button>
      )}
      {openFileButton}
      <button type="button" class="button" onClick={onPaste}>
        {t('transcript.paste')}
      </button>
      <GenerateButton player={player} generation={generation} />
    </EmptyState>
  );
}
