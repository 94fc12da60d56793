import type { VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { clockTime } from '@/lib/core/timeline/format-time';
import type { Generation, Step } from '@/lib/pages/panel/generation';
import type { PlayerCommands } from '@/lib/pages/panel/player-commands';
import { explain, t } from '@/lib/platform/i18n/messages';
import type { PlayerView } from '@/lib/session/tab/player-view';
import type { TranscriptSession } from '@/lib/session/tracks/transcript-session';
import { GenerateButton } from '../common/GenerateButton';
import { openServerSettings } from '../common/ServerDestination';
import { Consent } from './Consent';
import { Guide } from './Guide';
import { OwnFileButton } from './OwnFileButton';
import { Progress } from './Progress';
import './generate.css';

interface StepProps {
  player: PlayerView;
  commands: PlayerCommands;
  generation: Generation;
  step: Step;
}

function StepContent({ player, commands, generation, step }: StepProps): VNode | null {
  switch (step.name) {
    case 'guide':
      return <Guide />;
    case 'consent':
      return <Consent player={player} commands={commands} generation={generation} step={step} />;
    case 'running':
      return <Progress player={player} commands={commands} generation={generation} step={step} />;
    case 'refused':
      return step.fault.code === 'protectedMedia' ? null : (
        <div class="button-row">
          <OwnFileButton generation={generation} />
        </div>
      );
    case 'failed':
      return (
        <div class="button-row">
          <button
            type="button"
            class="button primary"
            onClick={() => void generation.begin(generation.attempt.value?.choice)}
          >
            {t('transcript.retry')}
          </button>
          <button type="button" class="button" onClick={openServerSettings}>
            {t('guide.settings')}
          </button>
        </div>
      );
    case 'finished':
      return step.blanks.length === 0 ? null : (
        <>
          <p>
            {t(
              'generate.blanks',
              step.blanks.map(({ start, end }) => `${clockTime(start)}–${clockTime(end)}`).join(', '),
            )}
          </p>
          <div class="button-row">
            <button type="button" class="button" onClick={() => commands.attempt(step.sendBlanksAgain)}>
              {t('generate.blanksAgain')}
            </button>
          </div>
        </>
      );
    default:
      return null;
  }
}

function OpenPane({ player, commands, generation, step }: StepProps): VNode {
  const pane = useRef<HTMLElement>(null);
  // The button that opened this step may be gone, so the pane takes the focus, unless the user is working elsewhere.
  useEffect(() => {
    const isWorkingElsewhere = document.activeElement?.matches('input,textarea,select,[data-cue]');
    if (!isWorkingElsewhere && ['guide', 'consent', 'refused', 'running'].includes(step.name)) pane.current?.focus();
  }, [step.name]);
  const hasSavedProgress = step.name === 'failed' && generation.unfinished.value?.job?.done.length;
  return (
    <section ref={pane} class="generate" aria-labelledby="generate-title" tabIndex={-1}>
      <div class="generate-head">
        <h2 id="generate-title">{t(`generateStep.${step.name}`)}</h2>
        <button type="button" class="button" onClick={() => generation.close()}>
          {t(['running', 'consent', 'looking'].includes(step.name) ? 'clips.cancel' : 'keys.close')}
        </button>
      </div>
      <p role="alert" class="field-error">
        {'fault' in step && [explain(step.fault), hasSavedProgress && t('generate.kept')].filter(Boolean).join(' ')}
      </p>
      <StepContent player={player} commands={commands} generation={generation} step={step} />
    </section>
  );
}

interface Props {
  player: PlayerView;
  commands: PlayerCommands;
  generation: Generation;
  transcript: TranscriptSession;
}

/** The steps that generate a transcript, or the offer to continue an unfinished one. */
export function GeneratePane({ player, commands, generation, transcript }: Props): VNode | null {
  const step = generation.step.value;
  if (step)
    return <OpenPane key={player.mediaKey} player={player} commands={commands} generation={generation} step={step} />;
  const track = transcript.track.value;
  if (!track?.partial || generation.unfinished.value?.id !== track.id) return null;
  return (
    <div class="notice wrapping">
      <p>{t('generate.unfinished')}</p>
      <GenerateButton player={player} generation={generation} />
    </div>
  );
}
