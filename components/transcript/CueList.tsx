import { ArrowDownToDot } from 'lucide-preact';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { t } from '@/lib/i18n';
import { type Clock, SEEK_SLACK } from '@/lib/timeline/clock';
import type { CueIndex } from '@/lib/timeline/cue-index';
import type { Cue } from '@/lib/transcript/model';
import { useTime } from '../common/use-time';
import { CueRow } from './CueRow';
import { readingPlaces, useFollowing } from './use-following';
import { useListWindow } from './use-list-window';
import { rowIndexOf, useRowFocus } from './use-row-focus';
import type { Search } from './use-search';

interface Props {
  transcriptKey: string;
  cues: readonly Cue[];
  index: CueIndex;
  language: string;
  clock: Clock;
  search: Search;
  onSeek(time: number): void;
}

export function CueList({ transcriptKey, cues, index, language, clock, search, onSeek }: Props): VNode {
  const time = useTime(clock, (at) => index.nextBoundary(at + SEEK_SLACK)) + SEEK_SLACK;
  const active = index.activeAt(time);
  const now = Math.max(0, index.lastStarted(time));
  const list = useListWindow(cues.length);
  const following = useFollowing(list, transcriptKey, now, search);
  const focus = useRowFocus(list);
  const [firstInView, setFirstInView] = useState(0);

  const [first, end] = list.range;
  const isRendered = (row: number): boolean => row >= first && row < end;
  const tabStop = focus.focused ?? [following.isOn ? now : (search.cue ?? -1), firstInView].find(isRendered) ?? first;
  const rows = Array.from({ length: end - first }, (_, offset) => first + offset);
  if (tabStop < first) rows.unshift(tabStop);
  if (tabStop >= end && tabStop < cues.length) rows.push(tabStop);

  const onScroll = (): void => {
    const wasUser = list.onScroll();
    if (wasUser) following.stop();
    const place = (wasUser || !following.isOn) && list.visible()?.[0];
    if (typeof place !== 'number') return;
    setFirstInView(place);
    readingPlaces.set(transcriptKey, place);
  };
  const onClick = (event: MouseEvent): void => {
    const cue = cues[rowIndexOf(event) ?? -1];
    // A click also ends a drag that selects text.
    const isSelecting = event.detail === 1 && getSelection()?.isCollapsed === false;
    if (!cue || isSelecting) return;
    onSeek(cue.start);
    following.resumeFromNextCue();
  };
  const backToNow = (): void => {
    search.setQuery('');
    following.resume();
    focus.moveTo(now);
    list.show(now, 'reading');
  };

  return (
    <div class="cue-area">
      <div class="cue-scroller" tabIndex={-1} ref={list.attach} onScroll={onScroll}>
        <ol
          class="cues"
          aria-label={t('transcript.cues')}
          style={list.padding}
          onClick={onClick}
          onKeyDown={(event) => focus.onKeyDown(event) && following.stop()}
          onFocusIn={focus.onFocusIn}
          onFocusOut={focus.onFocusOut}
        >
          {rows.map((row) => (
            <CueRow
              key={row}
              row={row}
              count={cues.length}
              cue={cues[row] as Cue}
              language={language}
              showsSpeaker={cues[row]?.speaker !== cues[row - 1]?.speaker}
              isActive={active.includes(row)}
              isTabStop={row === tabStop}
              isParked={!isRendered(row)}
              marks={search.marksIn(row)}
            />
          ))}
        </ol>
      </div>
      {!following.isOn && (
        <button type="button" class="button primary back-to-now" onClick={backToNow}>
          <ArrowDownToDot aria-hidden="true" />
          {t('transcript.backToNow')}
        </button>
      )}
    </div>
  );
}
