import type { VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { clockTime } from '@/lib/core/timeline/format-time';
import type { Step } from '@/lib/pages/panel/generation';
import { explain, t } from '@/lib/platform/i18n/messages';
import type { ControlProps } from '../controls/control-props';
import { Consent } from './Consent';
import { GenerateButton } from './GenerateButton';
import { Guide } from './Guide';
import { OwnFile } from './OwnFile';
import { Progress } from './Progress';
import { openServerSettings } from './ServerDestination';
import './generate.css';

function Content({ panel, player, step }: ControlProps & { step: Step }): VNode | null {
  switch (step.name) {
    case 'guide':
      return <Guide />;
    case 'consent':
      return <Consent panel={panel} player={player} step={step} />;
    case 'running':
      return <Progress panel={panel} player={player} step={step} />;
    case 'refused':
      return step.fault.code === 'protectedMedia' ? null : (
        <div class="button-row">
          <OwnFile panel={panel} />
        </div>
      );
    case 'failed':
      return (
        <div class="button-row">
          <button
            type="button"
            class="button primary"
            onClick={() => void panel.generation.begin(panel.generation.attempt.value?.choice)}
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
            <button type="button" class="button" onClick={() => panel.requests.attempt(step.sendBlanksAgain)}>
              {t('generate.blanksAgain')}
            </button>
          </div>
        </>
      );
    default:
      return null;
  }
}

function OpenPane({ panel, player, step }: ControlProps & { step: Step }): VNode {
  const pane = useRef<HTMLElement>(null);
  // The button that has led here may be gone. Nothing takes the focus from work elsewhere in the panel.
  useEffect(() => {
    const isAtWork = document.activeElement?.matches('input,textarea,select,[data-cue]');
    if (!isAtWork && ['guide', 'consent', 'refused', 'running'].includes(step.name)) pane.current?.focus();
  }, [step.name]);
  const isKept = step.name === 'failed' && panel.generation.unfinished.value?.job?.done.length;
  return (
    <section ref={pane} class="generate" aria-labelledby="generate-title" tabIndex={-1}>
      <div class="generate-head">
        <h2 id="generate-title">{t(`generateStep.${step.name}`)}</h2>
        <button type="button" class="button" onClick={() => panel.generation.close()}>
          {t(['running', 'consent', 'looking'].includes(step.name) ? 'clips.cancel' : 'keys.close')}
        </button>
      </div>
      <p role="alert" class="field-error">
        {'fault' in step && [explain(step.fault), isKept && t('generate.kept')].filter(Boolean).join(' ')}
      </p>
      <Content panel={panel} player={player} step={step} />
    </section>
  );
}

/** The way to a generated transcript, or the offer to go on with one. */
export function GeneratePane({ panel, player }: ControlProps): VNode | null {
  const step = panel.generation.step.value;
  if (step) return <OpenPane key={player.mediaKey} panel={panel} player={player} step={step} />;
  if (
    !panel.transcript.track.value?.partial ||
    panel.generation.unfinished.value?.id !== panel.transcript.track.value.id
  )
    return null;
  return (
    <div class="notice wrapping">
      <p>{t('generate.unfinished')}</p>
      <GenerateButton panel={panel} />
    </div>
  );
}
