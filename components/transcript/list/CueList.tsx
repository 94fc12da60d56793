import type { ReadonlySignal, Signal } from '@preact/signals-core';
import { ArrowDownToDot } from 'lucide-preact';
import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Quotation } from '@/lib/core/clips/quote';
import type { Article } from '@/lib/core/export/article';
import { type Passage, passageOfCue, passagesOf } from '@/lib/core/passages/passages';
import { timeAtOffset } from '@/lib/core/passages/word-ranges';
import { SEEK_SLACK } from '@/lib/core/timeline/clock';
import type { Span } from '@/lib/core/transcript/model';
import type { Editor } from '@/lib/pages/panel/editor';
import type { PlayerCommands } from '@/lib/pages/panel/player-commands';
import type { Search } from '@/lib/pages/panel/search';
import { t } from '@/lib/platform/i18n/messages';
import type { PlayerView } from '@/lib/session/tab/player-view';
import type { ParsedTrack } from '@/lib/session/tracks/track-option';
import type { TranscriptSession } from '@/lib/session/tracks/transcript-session';
import { preferences } from '@/lib/storage/preferences/live';
import { useTime } from '../../common/use-time';
import { PassageRow } from './PassageRow';
import { offsetUnder } from './text-points';
import { useCleanCopy } from './use-clean-copy';
import { useCueFocus } from './use-cue-focus';
import { cueOf, useCueWindow } from './use-cue-window';
import { useEarlyJump } from './use-early-jump';
import { readingPlaces, useFollowing } from './use-following';
import { useSelectedPassage } from './use-selected-passage';
import './list.css';

interface Props {
  player: PlayerView;
  commands: PlayerCommands;
  transcript: TranscriptSession;
  search: Search;
  editor: Editor;
  content: ParsedTrack;
  /** A click picks the cue for correcting, and does not seek. */
  isPicking: boolean;
  /** What played while the user was away. */
  missed: ReadonlySignal<readonly Span[]>;
  /** The list writes the selected text here. */
  selection: Signal<Quotation | undefined>;
  getArticle(): Article;
}

export function CueList({
  player,
  commands,
  transcript,
  search,
  editor,
  content: reading,
  isPicking,
  missed,
  selection,
  getArticle,
}: Props): VNode {
  const { cues, untimed = false } = reading;
  const { layout, timestamps } = preferences.value;
  const [key, index, inserts] = [transcript.main.key.value, transcript.index.value, transcript.inserts.value];
  const passages = useMemo(
    () => passagesOf(cues, inserts, layout === 'paragraphs' && !untimed),
    [cues, inserts, layout, untimed],
  );

  const { clock } = player.state;
  const time = useTime(clock, (at) => index.nextBoundary(at + SEEK_SLACK)) + SEEK_SLACK;
  const active = index.activeAt(time);
  const now = untimed ? undefined : Math.max(0, index.lastStarted(time));
  const cueWindow = useCueWindow(cues, passages);
  const following = useFollowing(cueWindow, key, now, search);
  useEarlyJump(cueWindow, reading !== transcript.content.value, following.stop);
  const focus = useCueFocus(cueWindow);
  const selectionEnds = useCleanCopy(cueWindow, getArticle);
  useSelectedPassage(cueWindow, reading, selection);
  const [firstInView, setFirstInView] = useState(0);

  const picked = isPicking ? editor.picked.value : undefined;
  // An undo or a new time may pick a cue that is out of sight.
  useLayoutEffect(() => {
    // The tool may have picked again since this was rendered.
    if (picked !== undefined) cueWindow.show(editor.picked.peek() ?? picked, 'nearest');
  }, [cueWindow, picked]);

  const { list } = cueWindow;
  const [first, end] = list.range;
  const isInFlow = (row: number): boolean => row >= first && row < end;
  const candidates = [following.isOn ? now : search.cue.value, firstInView].filter((cue) => cue !== undefined);
  const tabStop =
    focus.focused ?? candidates.find((cue) => isInFlow(passageOfCue(passages, cue))) ?? passages[first]?.from ?? 0;
  const inFlow = Array.from({ length: end - first }, (_, offset) => first + offset);
  const rows = [...new Set([...inFlow, passageOfCue(passages, tabStop), ...selectionEnds])]
    .filter((row) => row in passages)
    .sort((a, b) => a - b);

  // After a jump, no cue is in view until the rows there have been rendered.
  const isPlaceDue = useRef(false);
  const notePlace = (): void => {
    const place = isPlaceDue.current ? cueWindow.cuesInView()[0] : undefined;
    if (place === undefined) return;
    isPlaceDue.current = false;
    setFirstInView(place);
    readingPlaces.set(key, place);
  };
  useLayoutEffect(notePlace);
  const onScroll = (): void => {
    const wasUser = list.onScroll();
    if (wasUser) following.stop();
    isPlaceDue.current = wasUser || !following.isOn;
    notePlace();
  };
  const activate = (at: number | undefined, offset?: number): void => {
    const cue = cues[at ?? -1];
    if (at === undefined || !cue) return;
    if (isPicking) {
      editor.pick(at);
      following.stop();
    } else if (!untimed) {
      commands.seek(offset === undefined ? cue.start : timeAtOffset(cue, offset));
      following.resumeFromNextCue();
    }
  };
  const onClick = (event: MouseEvent): void => {
    // A click also ends a drag that selects text.
    if (event.detail === 1 && getSelection()?.isCollapsed === false) return;
    const target = event.target as Element;
    const heading = target.closest<HTMLElement>('[data-at]');
    if (heading) commands.seek(Number(heading.dataset.at));
    else
      activate(
        cueOf(target) ?? cueOf(target.closest('.passage')?.querySelector('[data-cue]') ?? null),
        offsetUnder(event),
      );
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const isSelectAll = (event.ctrlKey || event.metaKey) && event.key === 'a';
    if (isSelectAll || event.key === 'Enter' || event.key === ' ') event.preventDefault();
    if (isSelectAll) getSelection()?.selectAllChildren(list.scroller as Element);
    else if (event.key === 'Enter' || event.key === ' ') activate(cueOf(event.target));
    else if (focus.onKeyDown(event)) following.stop();
  };
  const backToNow = (): void => {
    search.setQuery('');
    following.resume();
    focus.moveTo(now ?? 0);
    cueWindow.show(now ?? 0, 'reading');
  };

  const scene = {
    content: reading,
    transcript,
    search,
    clock,
    active,
    tabStop,
    picked,
    isPicking,
    missed: missed.value,
  };
  return (
    <div class="cue-area">
      <div class="cue-scroller" tabIndex={-1} ref={list.attach} onScroll={onScroll}>
        <ol
          class={`passages ${layout} ${timestamps && !untimed ? 'with-times' : ''}`}
          aria-label={t('transcript.cues')}
          style={list.padding}
          onClick={onClick}
          onKeyDown={onKeyDown}
          onFocusIn={focus.onFocusIn}
          onFocusOut={focus.onFocusOut}
        >
          {rows.map((row) => (
            <PassageRow
              key={row}
              row={row}
              count={passages.length}
              passage={passages[row] as Passage}
              isParked={!isInFlow(row)}
              {...scene}
            />
          ))}
        </ol>
      </div>
      {!following.isOn && !untimed && (
        <button type="button" class="button primary back-to-now" onClick={backToNow}>
          <ArrowDownToDot aria-hidden="true" />
          {t('transcript.backToNow')}
        </button>
      )}
    </div>
  );
}
