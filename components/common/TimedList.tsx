import type { VNode } from 'preact';
import { writingOf } from '@/lib/core/passages/writing-systems';
import { justAfter, SEEK_SLACK } from '@/lib/core/timeline/clock';
import { clockTime, spokenTime } from '@/lib/core/timeline/format-time';
import { type CueTrack, cueIndexOf } from '@/lib/core/tracks/cue-track';
import type { PlayerCommands } from '@/lib/pages/panel/player-commands';
import { uiLanguage } from '@/lib/platform/i18n/messages';
import type { PlayerView } from '@/lib/session/tab/player-view';
import { useShowMore } from './use-show-more';
import { useTime } from './use-time';

const PAGE_SIZE = 200;

interface Props {
  player: PlayerView;
  commands: PlayerCommands;
  track: CueTrack;
  label: string;
}

/** A short track as a list of buttons that seek, with the current cue marked. */
export function TimedList({ player, commands, track, label }: Props): VNode {
  const [cues, more] = useShowMore(track.cues, PAGE_SIZE);
  const cueIndex = cueIndexOf(track);
  const time = useTime(player.state.clock, (now) => cueIndex.nextBoundary(now + SEEK_SLACK)) + SEEK_SLACK;
  const current = cueIndex.activeAt(time).at(-1);
  return (
    <>
      <ol class="timed-list" aria-label={label}>
        {cues.map(({ start, text }, index) => {
          const { language, direction } = writingOf(text, track.language);
          return (
            <li key={`${start} ${text}`}>
              <button
                type="button"
                aria-current={index === current || undefined}
                onClick={() => commands.seek(justAfter(start))}
              >
                <span lang={language} dir={direction}>
                  {text}
                </span>
                <span class="hint" role="img" aria-label={spokenTime(start, uiLanguage())}>
                  {clockTime(start)}
                </span>
              </button>
            </li>
          );
        })}
      </ol>
      {more}
    </>
  );
}
