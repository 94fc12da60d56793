import { Fragment, type VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { gapBetween, runningText } from '@/lib/core/passages/join-text';
import { cuesBeside, type Insert, type Passage } from '@/lib/core/passages/passages';
import { directionOf, writingOf } from '@/lib/core/passages/writing-systems';
import type { Clock } from '@/lib/core/timeline/clock';
import { clockTime, spokenTime } from '@/lib/core/timeline/format-time';
import type { Cue, Span } from '@/lib/core/transcript/model';
import type { Search } from '@/lib/pages/panel/search';
import { t, uiLanguage } from '@/lib/platform/i18n/messages';
import type { ParsedTrack } from '@/lib/session/tracks/track-option';
import type { TranscriptSession } from '@/lib/session/tracks/transcript-session';
import { CueSpan } from './CueSpan';

interface Props {
  row: number;
  count: number;
  passage: Passage;
  /** The row is outside the rendered range, and is in the DOM only because it holds the focus or a selection's end. */
  isKeptOffScreen: boolean;
  content: ParsedTrack;
  transcript: TranscriptSession;
  search: Search;
  clock: Clock;
  /** The indexes of the active cues. `tabStop` and `picked` are indexes of cues too. */
  active: readonly number[];
  tabStop: number;
  picked: number | undefined;
  isPicking: boolean;
  missed: readonly Span[];
}

function renderInsert({ kind, at, text }: Insert, trackLanguage: string): VNode {
  const { language, direction } = writingOf(text, trackLanguage);
  if (kind === 'chapter')
    return (
      <h2 class="chapter" lang={language} dir={direction} data-at={at}>
        {text}
      </h2>
    );
  return (
    <p class={`insert ${kind}`} dir={direction}>
      <b>{t(`insert.${kind}`)}</b> <span lang={language}>{text}</span>
    </p>
  );
}

/** The second track's text for the time of a passage. */
function SecondTrackText({
  transcript,
  cues,
  passage,
}: {
  transcript: TranscriptSession;
  cues: readonly Cue[];
  passage: Passage;
}): VNode | null {
  const second = transcript.second.content.value;
  const text = useMemo(
    () => runningText(cuesBeside(cues, passage, second?.cues ?? []).map((cue) => cue.text)),
    [cues, passage, second],
  );
  if (!second || second.untimed) return null;
  const { language, direction } = writingOf(text, transcript.second.track.value?.language || (second.language ?? ''));
  return (
    <p class="beside" lang={language} dir={direction}>
      {text}
    </p>
  );
}

export function PassageRow({
  row,
  count,
  passage,
  isKeptOffScreen,
  content,
  transcript,
  search,
  clock,
  active,
  tabStop,
  picked,
  isPicking,
  missed,
}: Props): VNode {
  const { cues, untimed = false } = content;
  const { start, speaker, text } = cues[passage.from] as Cue;
  const language = transcript.language.value;
  const renderInserts = (list: Insert[] | undefined): VNode[] | undefined =>
    list?.map((insert) => renderInsert(insert, language));
  return (
    <li data-index={row} class={isKeptOffScreen ? 'parked' : undefined} aria-posinset={row + 1} aria-setsize={count}>
      {renderInserts(passage.before)}
      <div class="passage">
        <span class="cue-time" role="img" aria-label={spokenTime(start, uiLanguage())}>
          {clockTime(start)}
        </span>
        <p class="speech" dir={directionOf(text)}>
          {speaker && speaker !== cues[passage.from - 1]?.speaker && <bdi class="speaker">{speaker}</bdi>}
          {cues.slice(passage.from, passage.to).map((cue, offset) => {
            const index = passage.from + offset;
            return (
              <Fragment key={index}>
                {offset > 0 && gapBetween(cues[index - 1]?.text ?? '', cue.text)}
                <CueSpan
                  index={index}
                  cue={cue}
                  trackLanguage={language}
                  untimed={untimed}
                  isButton={!untimed || isPicking}
                  clock={active.includes(index) ? clock : undefined}
                  isTabStop={index === tabStop}
                  isPicked={index === picked}
                  isMissed={missed.some((span) => span.start < cue.end && span.end > cue.start)}
                  marks={search.marksIn(index)}
                />
              </Fragment>
            );
          })}
        </p>
        {!untimed && <SecondTrackText transcript={transcript} cues={cues} passage={passage} />}
      </div>
      {renderInserts(passage.after)}
    </li>
  );
}
