import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { clipName } from '@/lib/core/clips/clip';
import type { Composer } from '@/lib/pages/panel/clips/composer';
import type { RunView } from '@/lib/pages/panel/clips/run-view';
import type { ShownList } from '@/lib/pages/panel/clips/shown-list';
import type { PlayerCommands } from '@/lib/pages/panel/player-commands';
import { t } from '@/lib/platform/i18n/messages';
import type { FoundClip } from '@/lib/storage/media/lists';
import { useShowMore } from '../common/use-show-more';
import { ClipMenu } from './ClipMenu';
import { ClipRow } from './ClipRow';

const PAGE_SIZE = 100;

function indexAt(target: EventTarget | null): number | undefined {
  const index = (target as Element | null)?.closest?.<HTMLElement>('[data-place]')?.dataset.place;
  return index === undefined ? undefined : Number(index);
}

interface Props {
  commands: PlayerCommands;
  composer: Composer;
  list: ShownList;
  runs: RunView;
  currentMediaKey: string;
  clips: readonly FoundClip[];
}

/** The rows of a list, which can be dragged into another order. */
export function ClipRows({ commands, composer, list, runs, currentMediaKey, clips }: Props): VNode {
  const [shown, more] = useShowMore(clips, PAGE_SIZE);
  const [drag, setDrag] = useState<{ from: number; to: number }>();
  const draggedIndex = useRef<number>(undefined);
  const focusedBeforeMove = useRef<HTMLElement>(undefined);

  // An element that moves in the document loses the focus.
  useLayoutEffect(() => {
    if (focusedBeforeMove.current?.isConnected && document.activeElement === document.body)
      focusedBeforeMove.current.focus();
  }, [clips]);

  const move = (from: number, to: number): void => {
    const found = clips[from];
    if (!found || !(to in clips) || to === from) return;
    focusedBeforeMove.current = document.activeElement as HTMLElement;
    commands.attempt(async () => {
      await list.move(found, to);
      return t('clips.moved', clipName(found.clip), to + 1, clips.length);
    });
  };
  const onDragStart = ({ target, dataTransfer }: DragEvent): void => {
    draggedIndex.current = (target as Element).matches?.('[draggable]') ? indexAt(target) : undefined;
    // Firefox starts no drag without data.
    if (draggedIndex.current !== undefined)
      dataTransfer?.setData('application/x-sidecue-clip', String(draggedIndex.current));
  };
  const onDragOver = (event: DragEvent): void => {
    const from = draggedIndex.current;
    const to = indexAt(event.target);
    if (from === undefined || to === undefined) return;
    event.preventDefault();
    if (to !== drag?.to) setDrag({ from, to });
  };
  const endDrag = (): void => {
    draggedIndex.current = undefined;
    setDrag(undefined);
  };
  const onDrop = (event: DragEvent): void => {
    if (draggedIndex.current === undefined) return;
    event.preventDefault();
    move(draggedIndex.current, indexAt(event.target) ?? -1);
    endDrag();
  };
  const dropSideOf = (index: number): 'before' | 'after' | undefined => {
    if (index !== drag?.to || index === drag.from) return undefined;
    return index < drag.from ? 'before' : 'after';
  };

  return (
    <>
      <ol
        class="clip-rows"
        aria-label={list.list.value?.name ?? t('clips.ofMedia')}
        onDragStart={onDragStart}
        onDragEnter={onDragOver}
        onDragOver={onDragOver}
        onDrop={onDrop}
        onDragEnd={endDrag}
      >
        {shown.map((found, index) => {
          const rowProps = { commands, runs, clips, index, found, onMove: (to: number) => move(index, to) };
          return (
            <li key={found.clip.id} data-place={index} data-drop={dropSideOf(index)}>
              <ClipRow currentMediaKey={currentMediaKey} {...rowProps}>
                <ClipMenu composer={composer} list={list} {...rowProps} />
              </ClipRow>
            </li>
          );
        })}
      </ol>
      {more}
    </>
  );
}
