import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { timeAt } from '@/lib/core/timeline/clock';
import { clockTime, spokenTime } from '@/lib/core/timeline/format-time';
import type { Span } from '@/lib/core/transcript/model';
import { clamp } from '@/lib/core/util/numbers';
import type { FocusSession } from '@/lib/pages/panel/focus-session';
import type { PlayerCommands } from '@/lib/pages/panel/player-commands';
import type { Search } from '@/lib/pages/panel/search';
import { percentAlong, seekableRangeOf } from '@/lib/platform/actions/seekable-range';
import { t, uiLanguage } from '@/lib/platform/i18n/messages';
import type { PlayerView } from '@/lib/session/tab/player-view';
import type { LiveTrackSet } from '@/lib/session/tracks/track-set';
import { preferences } from '@/lib/storage/preferences/live';
import { useTime } from '../common/use-time';
import { ChapterMarks } from './ChapterMarks';
import { availabilityProps } from './control-props';
import { SearchMarks } from './SearchMarks';
import { SpanMarks } from './SpanMarks';

/** The time that a key on the slider seeks to. */
function targetOf(key: string, time: number, { start, end }: Span): number | undefined {
  const { seekStep } = preferences.value;
  const page = Math.max(seekStep, (end - start) / 10);
  return {
    ArrowLeft: time - seekStep,
    ArrowDown: time - seekStep,
    ArrowRight: time + seekStep,
    ArrowUp: time + seekStep,
    PageDown: time - page,
    PageUp: time + page,
    Home: start,
    End: end,
  }[key];
}

function Time({ text, spoken }: { text: string; spoken: string }): VNode {
  return (
    <span class="time" role="timer" aria-label={spoken}>
      {text}
    </span>
  );
}

interface Props {
  player: PlayerView;
  commands: PlayerCommands;
  trackSet: LiveTrackSet;
  focus: FocusSession;
  search: Search;
}

export function SeekBar({ player, commands, trackSet, focus, search }: Props): VNode {
  const { clock, buffered, isLive } = player.state;
  const { start = 0, end } = player.features?.excerpt ?? {};
  const range = seekableRangeOf(player.state);
  const length = range.end - range.start;
  const position = useTime(clock, (now) => Math.floor(now) + 1);
  const time = Math.min(position, range.end || Infinity);
  const remaining = range.end - Math.floor(time);
  // A screen reader speaks every change of a focused slider, so during playback only the user moves its value.
  const [held, setHeld] = useState<Span & { time: number }>();
  const shown = held && !player.state.paused ? held : { ...range, time };
  const inWords = (seconds: number): string => spokenTime(seconds, uiLanguage());
  const percentAt = (seconds: number): string => `${percentAlong(range, seconds)}%`;
  const { disabled, title, ...ariaProps } = availabilityProps(player, 'seek');

  const seek = (target: number): void => {
    setHeld({ ...range, time: clamp(target, range.start, range.end) });
    commands.seek(target);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const target = targetOf(event.key, timeAt(clock, Date.now()), range);
    if (target === undefined || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    seek(target);
  };

  return (
    <div class="seek" dir="ltr">
      {isLive ? (
        <span class="live">{t('controls.live')}</span>
      ) : (
        <Time text={clockTime(time)} spoken={t('controls.elapsed', inWords(time))} />
      )}
      <div class="seek-bar" style={{ '--played': percentAt(time), '--buffered': percentAt(buffered) }}>
        <ChapterMarks chapters={trackSet.parts.value.chapters?.cues ?? []} range={range} />
        <SpanMarks kind="missed" spans={focus.missed.value} range={range} />
        <SpanMarks kind="clip" spans={end === undefined ? [] : [{ start, end }]} range={range} />
        <SearchMarks search={search} range={range} />
        <input
          type="range"
          aria-label={t('controls.seek')}
          aria-valuetext={
            isLive
              ? t('controls.behindLive', inWords(shown.end - shown.time))
              : t('controls.position', inWords(shown.time), inWords(shown.end))
          }
          min={range.start}
          max={range.end}
          step="any"
          value={shown.time}
          {...ariaProps}
          disabled={disabled || !length}
          title={title ?? (length ? undefined : t('controls.noDuration'))}
          onFocus={() => setHeld({ ...range, time: timeAt(clock, Date.now()) })}
          onBlur={() => setHeld(undefined)}
          onKeyDown={onKeyDown}
          onInput={({ currentTarget }) => seek(currentTarget.valueAsNumber)}
        />
      </div>
      {length > 0 ? (
        <Time
          text={`−${clockTime(remaining)}`}
          spoken={t(isLive ? 'controls.behindLive' : 'controls.remaining', inWords(remaining))}
        />
      ) : (
        <Time text="–:––" spoken={t('controls.noDuration')} />
      )}
      {isLive && length > 0 && !disabled && (
        <button type="button" class="button go-live" onClick={() => commands.act('goLive')}>
          {t('controls.goLive')}
        </button>
      )}
    </div>
  );
}
