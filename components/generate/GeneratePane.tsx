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
import { OwnFile } from './OwnFile';
import { Progress } from './Progress';
import './generate.css';

interface StepProps {
  player: PlayerView;
  commands: PlayerCommands;
  generation: Generation;
  step: Step;
}

function Content({ player, commands, generation, step }: StepProps): VNode | null {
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
          <OwnFile generation={generation} />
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
  // The button that has led here may be gone. Nothing takes the focus from work elsewhere in the panel.
  useEffect(() => {
    const isAtWork = document.activeElement?.matches('input,textarea,select,[data-cue]');
    if (!isAtWork && ['guide', 'consent', 'refused', 'running'].includes(step.name)) pane.current?.focus();
  }, [step.name]);
  const isKept = step.name === 'failed' && generation.unfinished.value?.job?.done.length;
  return (
    <section ref={pane} class="generate" aria-labelledby="generate-title" tabIndex={-1}>
      <div class="generate-head">
        <h2 id="generate-title">{t(`generateStep.${step.name}`)}</h2>
        <button type="button" class="button" onClick={() => generation.close()}>
          {t(['running', 'consent', 'looking'].includes(step.name) ? 'clips.cancel' : 'keys.close')}
        </button>
      </div>
      <p role="alert" class="field-error">
        {'fault' in step && [explain(step.fault), isKept && t('generate.kept')].filter(Boolean).join(' ')}
      </p>
      <Content player={player} commands={commands} generation={generation} step={step} />
    </section>
  );
}

interface Props {
  player: PlayerView;
  commands: PlayerCommands;
  generation: Generation;
  transcript: TranscriptSession;
}

/** The way to a generated transcript, or the offer to go on with one. */
export function GeneratePane({ player, commands, generation, transcript }: Props): VNode | null {
  const step = generation.step.value;
  if (step)
    return <OpenPane key={player.mediaKey} player={player} commands={commands} generation={generation} step={step} />;
  if (!transcript.track.value?.partial || generation.unfinished.value?.id !== transcript.track.value.id) return null;
  return (
    <div class="notice wrapping">
      <p>{t('generate.unfinished')}</p>
      <GenerateButton player={player} generation={generation} />
    </div>
  );
}
