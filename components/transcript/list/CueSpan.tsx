import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { hasDoubtfulWords } from '@/lib/core/editing/cue-edits';
import { isSoundEvent } from '@/lib/core/passages/passages';
import { wordRanges } from '@/lib/core/passages/word-ranges';
import { writingOf } from '@/lib/core/passages/writing-systems';
import { type Clock, SEEK_SLACK } from '@/lib/core/timeline/clock';
import { spokenTime } from '@/lib/core/timeline/format-time';
import type { Cue } from '@/lib/core/transcript/model';
import type { SearchMark } from '@/lib/pages/panel/search';
import { t, uiLanguage } from '@/lib/platform/i18n/messages';
import { useTime } from '../../common/use-time';
import { CueText } from './CueText';

interface Props {
  /** The cue's index in the track. */
  index: number;
  cue: Cue;
  trackLanguage: string;
  untimed: boolean;
  isButton: boolean;
  /** Set only while the cue is active. */
  clock: Clock | undefined;
  isTabStop: boolean;
  isPicked: boolean;
  isMissed: boolean;
  marks: SearchMark[] | undefined;
}

function wordState(index: number, current: number): 'said' | 'spoken' | 'ahead' {
  if (index === current) return 'spoken';
  return index < current ? 'said' : 'ahead';
}

/** The text of an active cue. No other cue has an element for each word, or renders again at each word. */
function SpokenText({ cue, clock, marks }: { cue: Cue; clock: Clock; marks: SearchMark[] }): VNode {
  const ranges = useMemo(() => wordRanges(cue), [cue]);
  const nextWord = (now: number): number =>
    ranges.find(({ word }) => word.start > now + SEEK_SLACK)?.word.start ?? Infinity;
  const time = useTime(clock, nextWord) + SEEK_SLACK;
  const current = ranges.findLastIndex(({ word }) => word.start <= time);
  const words = ranges.map(({ from, to, word }, index) => ({
    from,
    to,
    state: `${wordState(index, current)}${word.isDoubtful ? ' doubtful' : ''}`,
  }));
  return <CueText cue={cue} marks={marks} words={words} />;
}

function CueElement({
  index,
  cue,
  trackLanguage,
  untimed,
  isButton,
  clock,
  isTabStop,
  isPicked,
  isMissed,
  marks = [],
}: Props): VNode {
  const { language, direction } = useMemo(() => writingOf(cue.text, trackLanguage), [cue, trackLanguage]);
  const time = spokenTime(cue.start, uiLanguage());
  const doubtfulWords = hasDoubtfulWords(cue)
    ? wordRanges(cue)
        .filter(({ word }) => word.isDoubtful)
        .map((range) => ({ ...range, state: 'doubtful' }))
    : [];
  const timeDescription = isMissed ? t('focus.missedCue', time) : time;
  const description =
    doubtfulWords.length > 0
      ? t('transcript.doubts', timeDescription, doubtfulWords.map(({ word }) => word.text).join(' '))
      : timeDescription;
  // A span stands in for a button element, which cannot wrap within a paragraph.
  const buttonProps = isButton && ({ role: 'button', 'aria-pressed': isPicked || undefined } as const);
  return (
    <span
      {...buttonProps}
      class={isSoundEvent(cue) ? 'cue sound' : 'cue'}
      data-cue={index}
      data-missed={isMissed || undefined}
      data-start={untimed ? undefined : cue.start}
      aria-current={clock ? 'true' : undefined}
      aria-description={untimed ? undefined : description}
      tabIndex={isTabStop ? 0 : -1}
      lang={language}
      dir={direction}
    >
      {clock && cue.words ? (
        <SpokenText cue={cue} clock={clock} marks={marks} />
      ) : (
        <CueText cue={cue} marks={marks} words={doubtfulWords} />
      )}
    </span>
  );
}

/** Renders again only when a prop changes. `memo` would bring in preact/compat, which turns `change` into `input`. */
export function CueSpan(props: Props): VNode {
  return useMemo(() => <CueElement {...props} />, Object.values(props));
}
