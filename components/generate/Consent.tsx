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
import { OwnFile } from './OwnFile';

/** Seconds. A file that differs from the player by more is likely another cut. */
const SAME_LENGTH = 5;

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
  const earlier = generation.unfinished.value?.job;
  const job = earlier?.source === source ? earlier : undefined;
  const versions = audio.kind === 'captured' ? undefined : audio.versions;
  const seconds = totalLength(missingIn(job, audio.duration));
  const inWords = (length: number): string => spokenTime(Math.round(length), uiLanguage());
  const what = Number.isFinite(seconds)
    ? t(job?.done.length ? 'generate.rest' : 'generate.length', inWords(seconds))
    : t('generate.endless');
  const isOtherLength =
    audio.kind === 'local' && Math.abs(audio.duration - (player.state.duration ?? audio.duration)) > SAME_LENGTH;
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
      {earlier && !job && <p>{t('generate.otherSource', earlier.source || player.title)}</p>}
      {isOtherLength && <p class="field-error">{t('generate.otherLength', inWords(player.state.duration ?? 0))}</p>}
      <div class="button-row">
        <button type="button" class="button primary" onClick={send}>
          {t('generate.send')}
        </button>
        {job && (
          <button type="button" class="button" onClick={() => void generation.startAnew()}>
            {t('generate.anew')}
          </button>
        )}
        <OwnFile generation={generation} />
      </div>
    </>
  );
}
