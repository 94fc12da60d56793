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
  /** Out of the rendered run, and only kept for the focus or a selection. */
  isParked: boolean;
  content: ParsedTrack;
  transcript: TranscriptSession;
  search: Search;
  clock: Clock;
  active: readonly number[];
  tabStop: number;
  picked: number | undefined;
  isPicking: boolean;
  missed: readonly Span[];
}

function drawInsert({ kind, at, text }: Insert, trackLanguage: string): VNode {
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

function Beside({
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
  isParked,
  content: reading,
  transcript,
  search,
  ...scene
}: Props): VNode {
  const { cues, untimed = false } = reading;
  const { start, speaker, text } = cues[passage.from] as Cue;
  const language = transcript.language.value;
  const inserts = (list: Insert[] | undefined): VNode[] | undefined =>
    list?.map((insert) => drawInsert(insert, language));
  return (
    <li data-index={row} class={isParked ? 'parked' : undefined} aria-posinset={row + 1} aria-setsize={count}>
      {inserts(passage.before)}
      <div class="passage">
        <span class="cue-time" role="img" aria-label={spokenTime(start, uiLanguage())}>
          {clockTime(start)}
        </span>
        <p class="speech" dir={directionOf(text)}>
          {speaker && speaker !== cues[passage.from - 1]?.speaker && <bdi class="speaker">{speaker}</bdi>}
          {cues.slice(passage.from, passage.to).map((cue, offset) => {
            const at = passage.from + offset;
            return (
              <Fragment key={at}>
                {offset > 0 && gapBetween(cues[at - 1]?.text ?? '', cue.text)}
                <CueSpan
                  at={at}
                  cue={cue}
                  trackLanguage={language}
                  untimed={untimed}
                  isButton={!untimed || scene.isPicking}
                  clock={scene.active.includes(at) ? scene.clock : undefined}
                  isTabStop={at === scene.tabStop}
                  isPicked={at === scene.picked}
                  isMissed={scene.missed.some((span) => span.start < cue.end && span.end > cue.start)}
                  marks={search.marksIn(at)}
                />
              </Fragment>
            );
          })}
        </p>
        {!untimed && <Beside transcript={transcript} cues={cues} passage={passage} />}
      </div>
      {inserts(passage.after)}
    </li>
  );
}
