import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { t, uiLanguage } from '@/lib/i18n';
import { preferences } from '@/lib/storage/live-preferences';
import { clockTime, spokenTime } from '@/lib/timeline/format-time';
import { useTime } from '../common/use-time';
import { type ControlProps, needing } from './control-props';

function targetOf(key: string, time: number, duration: number): number | undefined {
  const { seekStep } = preferences.value;
  const page = Math.max(seekStep, duration / 10);
  return {
    ArrowLeft: time - seekStep,
    ArrowDown: time - seekStep,
    ArrowRight: time + seekStep,
    ArrowUp: time + seekStep,
    PageDown: time - page,
    PageUp: time + page,
    Home: 0,
    End: duration,
  }[key];
}

export function SeekBar({ panel, player }: ControlProps): VNode {
  const { clock, buffered, duration: knownDuration } = player.state;
  const duration = knownDuration ?? 0;
  const time = Math.min(
    useTime(clock, (now) => Math.floor(now) + 1),
    knownDuration ?? Infinity,
  );
  // A screen reader speaks every change of a focused slider, so in playback its value moves only with the user.
  const [held, setHeld] = useState<number>();
  const value = held !== undefined && clock.playing ? held : time;
  const language = uiLanguage();
  const share = (seconds: number): string => `${duration ? Math.min(100, (seconds / duration) * 100) : 0}%`;
  const { disabled, title } = needing(player, 'seek');

  const seek = (target: number): void => {
    setHeld(Math.max(0, Math.min(target, duration)));
    panel.seek(target);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const target = targetOf(event.key, panel.now(), duration);
    if (target === undefined || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    seek(target);
  };

  return (
    <div class="seek" dir="ltr">
      <span class="time" role="timer" aria-label={t('controls.elapsed', spokenTime(time, language))}>
        {clockTime(time)}
      </span>
      <div class="seek-bar" style={{ '--played': share(time), '--buffered': share(buffered) }}>
        <input
          type="range"
          aria-label={t('controls.seek')}
          aria-valuetext={t('controls.position', spokenTime(value, language), spokenTime(duration, language))}
          min={0}
          max={duration}
          step="any"
          value={value}
          disabled={disabled || !duration}
          title={title ?? (duration ? undefined : t('controls.noDuration'))}
          onFocus={() => setHeld(panel.now())}
          onBlur={() => setHeld(undefined)}
          onKeyDown={onKeyDown}
          onInput={({ currentTarget }) => seek(currentTarget.valueAsNumber)}
        />
      </div>
      <span
        class="time"
        role="timer"
        aria-label={
          duration
            ? t('controls.remaining', spokenTime(duration - Math.floor(time), language))
            : t('controls.noDuration')
        }
      >
        {duration ? `−${clockTime(duration - Math.floor(time))}` : '–:––'}
      </span>
    </div>
  );
}
