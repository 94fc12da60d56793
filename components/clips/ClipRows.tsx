import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { clipName } from '@/lib/core/clips/clip';
import type { Composer } from '@/lib/pages/panel/clips/composer';
import type { RunView } from '@/lib/pages/panel/clips/run-view';
import type { ShownList } from '@/lib/pages/panel/clips/shown-list';
import type { PlayerCommands } from '@/lib/pages/panel/player-commands';
import { t } from '@/lib/platform/i18n/messages';
import type { FoundClip } from '@/lib/storage/media/lists';
import { useFirst } from '../common/use-first';
import { ClipMenu } from './ClipMenu';
import { ClipRow } from './ClipRow';

const PAGE = 100;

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
  const [shown, more] = useFirst(clips, PAGE);
  const [drag, setDrag] = useState<{ from: number; to: number }>();
  const dragged = useRef<number>(undefined);
  const moving = useRef<HTMLElement>(undefined);

  // An element that moves in the document loses the focus.
  useLayoutEffect(() => {
    if (moving.current?.isConnected && document.activeElement === document.body) moving.current.focus();
  }, [clips]);

  const move = (from: number, to: number): void => {
    const found = clips[from];
    if (!found || !(to in clips) || to === from) return;
    moving.current = document.activeElement as HTMLElement;
    commands.attempt(async () => {
      await list.move(found, to);
      return t('clips.moved', clipName(found.clip), to + 1, clips.length);
    });
  };
  const onDragStart = ({ target, dataTransfer }: DragEvent): void => {
    dragged.current = (target as Element).matches?.('[draggable]') ? indexAt(target) : undefined;
    // Firefox starts no drag without data.
    if (dragged.current !== undefined) dataTransfer?.setData('application/x-sidecue-clip', String(dragged.current));
  };
  const onDragOver = (event: DragEvent): void => {
    const [from, to] = [dragged.current, indexAt(event.target)];
    if (from === undefined || to === undefined) return;
    event.preventDefault();
    if (to !== drag?.to) setDrag({ from, to });
  };
  const endDrag = (): void => {
    dragged.current = undefined;
    setDrag(undefined);
  };
  const onDrop = (event: DragEvent): void => {
    if (dragged.current === undefined) return;
    event.preventDefault();
    move(dragged.current, indexAt(event.target) ?? -1);
    endDrag();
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
            <li
              key={found.clip.id}
              data-place={index}
              data-drop={
                index === drag?.to && index !== drag.from ? (index < drag.from ? 'before' : 'after') : undefined
              }
            >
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
