import type { ReadonlySignal, Signal } from '@preact/signals-core';
import { ArrowDownToDot } from 'lucide-preact';
import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Quotation } from '@/lib/core/clips/quote';
import type { Article } from '@/lib/core/export/article';
import { type Passage, passageOfCue, passagesOf } from '@/lib/core/passages/passages';
import { timeAtOffset } from '@/lib/core/passages/word-ranges';
import { justAfter, SEEK_SLACK } from '@/lib/core/timeline/clock';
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
import { readingPositions, useFollowing } from './use-following';
import { useSelectedPassage } from './use-selected-passage';
import './list.css';

interface Props {
  player: PlayerView;
  commands: PlayerCommands;
  transcript: TranscriptSession;
  search: Search;
  editor: Editor;
  content: ParsedTrack;
  /** Whether a click picks the cue for correcting, instead of seeking. */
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
  content,
  isPicking,
  missed,
  selection,
  getArticle,
}: Props): VNode {
  const { cues, untimed = false } = content;
  const { layout, timestamps } = preferences.value;
  const transcriptKey = transcript.main.key.value;
  const cueIndex = transcript.index.value;
  const inserts = transcript.inserts.value;
  const passages = useMemo(
    () => passagesOf(cues, inserts, layout === 'paragraphs' && !untimed),
    [cues, inserts, layout, untimed],
  );

  const { clock } = player.state;
  const time = useTime(clock, (now) => cueIndex.nextBoundary(now + SEEK_SLACK)) + SEEK_SLACK;
  const active = cueIndex.activeAt(time);
  const currentCue = untimed ? undefined : Math.max(0, cueIndex.lastStarted(time));
  const cueWindow = useCueWindow(cues, passages);
  const following = useFollowing(cueWindow, transcriptKey, currentCue, search);
  useEarlyJump(cueWindow, content !== transcript.content.value, following.stop);
  const focus = useCueFocus(cueWindow);
  const selectionEnds = useCleanCopy(cueWindow, getArticle);
  useSelectedPassage(cueWindow, content, selection);
  const [firstInView, setFirstInView] = useState(0);

  const picked = isPicking ? editor.picked.value : undefined;
  // An undo or a change of time may pick a cue that is out of view.
  useLayoutEffect(() => {
    // The tool may have picked another cue since this render.
    if (picked !== undefined) cueWindow.show(editor.picked.peek() ?? picked, 'nearest');
  }, [cueWindow, picked]);

  const { list } = cueWindow;
  const [first, end] = list.range;
  const isInFlow = (row: number): boolean => row >= first && row < end;
  // The list's one tab stop is the focused cue, or else the first of these cues that is rendered.
  const candidates = [following.isOn ? currentCue : search.cue.value, firstInView].filter((cue) => cue !== undefined);
  const tabStop =
    focus.focused ?? candidates.find((cue) => isInFlow(passageOfCue(passages, cue))) ?? passages[first]?.from ?? 0;
  const inFlow = Array.from({ length: end - first }, (_, offset) => first + offset);
  // The rows of the tab stop and of the selection's ends stay in the DOM, wherever the list scrolls.
  const rows = [...new Set([...inFlow, passageOfCue(passages, tabStop), ...selectionEnds])]
    .filter((row) => row in passages)
    .sort((a, b) => a - b);

  // After a jump, no cue is in view until the rows there have been rendered.
  const shouldSavePosition = useRef(false);
  const savePosition = (): void => {
    const firstCue = shouldSavePosition.current ? cueWindow.cuesInView()[0] : undefined;
    if (firstCue === undefined) return;
    shouldSavePosition.current = false;
    setFirstInView(firstCue);
    readingPositions.set(transcriptKey, firstCue);
  };
  useLayoutEffect(savePosition);
  const onScroll = (): void => {
    const wasUser = list.onScroll();
    if (wasUser) following.stop();
    shouldSavePosition.current = wasUser || !following.isOn;
    savePosition();
  };
  const activate = (index: number | undefined, offset?: number): void => {
    const cue = cues[index ?? -1];
    if (index === undefined || !cue) return;
    if (isPicking) {
      editor.pick(index);
      following.stop();
    } else if (!untimed) {
      const time = offset === undefined ? cue.start : timeAtOffset(cue, offset);
      commands.seek(time === cue.start ? justAfter(time) : time);
      following.resumeFromNextCue();
    }
  };
  const onClick = (event: MouseEvent): void => {
    // A click also ends a drag that selects text.
    if (event.detail === 1 && getSelection()?.isCollapsed === false) return;
    const target = event.target as Element;
    const heading = target.closest<HTMLElement>('[data-at]');
    if (heading) {
      commands.seek(justAfter(Number(heading.dataset.at)));
      return;
    }
    // A click beside the text, such as on the time, goes to the passage's first cue.
    const firstInPassage = target.closest('.passage')?.querySelector('[data-cue]') ?? null;
    activate(cueOf(target) ?? cueOf(firstInPassage), offsetUnder(event));
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if ((event.ctrlKey || event.metaKey) && event.key === 'a') {
      event.preventDefault();
      getSelection()?.selectAllChildren(list.scroller as Element);
    } else if (event.key === 'Enter' || event.key === ' ') {
      event.preventDefault();
      activate(cueOf(event.target));
    } else {
      const hasMovedFocus = focus.onKeyDown(event);
      if (hasMovedFocus) following.stop();
    }
  };
  const backToNow = (): void => {
    search.setQuery('');
    following.resume();
    focus.moveTo(currentCue ?? 0);
    cueWindow.show(currentCue ?? 0, 'reading');
  };

  const sharedRowProps = {
    content,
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
              isKeptOffScreen={!isInFlow(row)}
              {...sharedRowProps}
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
