import type { VNode } from 'preact';
import { spokenTime } from '@/lib/core/timeline/format-time';
import { totalLength } from '@/lib/core/timeline/spans';
import type { Generation, Step } from '@/lib/pages/panel/generation';
import type { PlayerCommands } from '@/lib/pages/panel/player-commands';
import { missingIn } from '@/lib/pages/speech-to-text/progress';
import { t, uiLanguage } from '@/lib/platform/i18n/messages';
import type { PlayerView } from '@/lib/session/tab/player-view';
import { Choice } from '../common/Choice';
import { ServerDestination } from '../common/ServerDestination';
import { Guide } from './Guide';
import { OwnFileButton } from './OwnFileButton';

/** A file whose duration differs from the player's by more than this is probably another cut of the media. */
const DURATION_TOLERANCE_SECONDS = 5;

interface Props {
  player: PlayerView;
  commands: PlayerCommands;
  generation: Generation;
  step: Extract<Step, { name: 'consent' }>;
}

export function Consent({ player, commands, generation, step }: Props): VNode {
  const { audio, source } = step;
  const choice = generation.attempt.value?.choice;
  const server = generation.recogniser.value?.server;
  if (!server) return <Guide />;
  const unfinishedJob = generation.unfinished.value?.job;
  // An unfinished job can be continued only with the same audio.
  const job = unfinishedJob?.source === source ? unfinishedJob : undefined;
  const versions = audio.kind === 'captured' ? undefined : audio.versions;
  const seconds = totalLength(missingIn(job, audio.duration));
  const inWords = (length: number): string => spokenTime(Math.round(length), uiLanguage());
  const what = Number.isFinite(seconds)
    ? t(job?.done.length ? 'generate.rest' : 'generate.length', inWords(seconds))
    : t('generate.endless');
  const hasOtherDuration =
    audio.kind === 'local' &&
    Math.abs(audio.duration - (player.state.duration ?? audio.duration)) > DURATION_TOLERANCE_SECONDS;
  const send = (): void => {
    void generation.send();
    if (audio.kind === 'captured') commands.run('play');
  };
  return (
    <>
      <ServerDestination server={server} what={what} />
      <p class="hint">{t(`sound.${audio.kind}`, choice?.file?.name ?? '')}</p>
      {versions && (
        <Choice
          label={t('generate.version')}
          value={versions.chosen}
          choices={versions.all}
          labelOf={(name) => name}
          onChange={(version) => void generation.begin({ ...choice, version })}
        />
      )}
      {unfinishedJob && !job && <p>{t('generate.otherSource', unfinishedJob.source || player.title)}</p>}
      {hasOtherDuration && <p class="field-error">{t('generate.otherLength', inWords(player.state.duration ?? 0))}</p>}
      <div class="button-row">
        <button type="button" class="button primary" onClick={send}>
          {t('generate.send')}
        </button>
        {job && (
          <button type="button" class="button" onClick={() => void generation.startAnew()}>
            {t('generate.anew')}
          </button>
        )}
        <OwnFileButton generation={generation} />
      </div>
    </>
  );
}
