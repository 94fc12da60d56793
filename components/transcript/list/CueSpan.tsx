import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { isInDoubt } from '@/lib/core/editing/cue-edits';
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
  at: number;
  cue: Cue;
  trackLanguage: string;
  untimed: boolean;
  isButton: boolean;
  /** Given while the cue is active. */
  clock: Clock | undefined;
  isTabStop: boolean;
  isPicked: boolean;
  isMissed: boolean;
  marks: SearchMark[] | undefined;
}

/** Only an active cue has an element for each word, and only it renders again at each word. */
function SpokenText({ cue, clock, marks }: { cue: Cue; clock: Clock; marks: SearchMark[] }): VNode {
  const ranges = useMemo(() => wordRanges(cue), [cue]);
  const nextWord = (now: number): number =>
    ranges.find(({ word }) => word.start > now + SEEK_SLACK)?.word.start ?? Infinity;
  const time = useTime(clock, nextWord) + SEEK_SLACK;
  const current = ranges.findLastIndex(({ word }) => word.start <= time);
  const words = ranges.map(({ from, to, word }, index) => ({
    from,
    to,
    state: `${index === current ? 'spoken' : index < current ? 'said' : 'ahead'}${word.isDoubtful ? ' doubtful' : ''}`,
  }));
  return <CueText cue={cue} marks={marks} words={words} />;
}

function Span({
  at,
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
  const doubts = isInDoubt(cue)
    ? wordRanges(cue)
        .filter(({ word }) => word.isDoubtful)
        .map((range) => ({ ...range, state: 'doubtful' }))
    : [];
  const about = isMissed ? t('focus.missedCue', time) : time;
  const description =
    doubts.length > 0 ? t('transcript.doubts', about, doubts.map(({ word }) => word.text).join(' ')) : about;
  // A button element cannot wrap within a paragraph.
  const asButton = isButton && ({ role: 'button', 'aria-pressed': isPicked || undefined } as const);
  return (
    <span
      {...asButton}
      class={isSoundEvent(cue) ? 'cue sound' : 'cue'}
      data-cue={at}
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
        <CueText cue={cue} marks={marks} words={doubts} />
      )}
    </span>
  );
}

/** Renders again only when a prop changes. `memo` would bring in preact/compat, which turns `change` into `input`. */
export function CueSpan(props: Props): VNode {
  return useMemo(() => <Span {...props} />, Object.values(props));
}
