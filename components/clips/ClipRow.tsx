import { Bookmark, Ellipsis, GripVertical, Play, Repeat } from 'lucide-preact';
import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import { clipName, isBookmark, timesOf } from '@/lib/core/clips/clip';
import type { RunView } from '@/lib/pages/panel/clips/run-view';
import type { PlayerCommands } from '@/lib/pages/panel/player-commands';
import { t } from '@/lib/platform/i18n/messages';
import { stopOf } from '@/lib/session/clips/run';
import type { FoundClip } from '@/lib/storage/media/lists';
import { ClipTexts, spokenTimesOf } from '../common/ClipTexts';
import { IconButton } from '../common/IconButton';

interface Props {
  commands: PlayerCommands;
  runs: RunView;
  /** The media key of the chosen player. A clip of any other media also shows the title of that media. */
  currentMediaKey: string;
  clips: readonly FoundClip[];
  index: number;
  found: FoundClip;
  onMove(to: number): void;
  /** The menu, rendered while it is open. */
  children: ComponentChildren;
}

export function ClipRow({ commands, runs, currentMediaKey, clips, index, found, onMove, children }: Props): VNode {
  const { clip, source, mediaKey } = found;
  const [showsMenu, setShowsMenu] = useState(false);
  const name = clipName(clip);
  const playing = runs.stop.value?.id === clip.id ? runs.stop.value : undefined;
  const isLooping = playing?.excerpt.mode === 'loop';
  const Icon = isBookmark(clip) ? Bookmark : Play;

  const onKeyDown = (event: KeyboardEvent): void => {
    const to = { ArrowUp: index - 1, ArrowDown: index + 1, Home: 0, End: clips.length - 1 }[event.key];
    if (to === undefined || event.shiftKey) return;
    event.preventDefault();
    onMove(to);
  };

  return (
    <>
      <div class="clip-head" draggable>
        <button
          type="button"
          class="icon-button grip"
          aria-label={t('clips.move', name)}
          aria-description={t('clips.moveHint')}
          title={t('clips.moveHint')}
          onKeyDown={onKeyDown}
          onClick={() => setShowsMenu(true)}
        >
          <GripVertical aria-hidden="true" />
        </button>
        <div class="clip-main">
          <button
            type="button"
            class="clip-play"
            aria-label={t('clips.play', name)}
            aria-description={spokenTimesOf(clip)}
            aria-current={playing ? 'true' : undefined}
            onClick={() => commands.attempt(() => runs.play([stopOf(found)]))}
          >
            <Icon aria-hidden="true" />
            <bdi>{name}</bdi>
          </button>
          <p class="hint">
            <bdi dir="ltr">{timesOf(clip)}</bdi>
            {mediaKey !== currentMediaKey && <bdi>{source.title}</bdi>}
          </p>
        </div>
        {!isBookmark(clip) && (
          <IconButton
            label={t('clips.loop', name)}
            icon={Repeat}
            pressed={isLooping}
            onClick={() => commands.attempt(() => (isLooping ? runs.end() : runs.play([stopOf(found, 'loop')])))}
          />
        )}
        <IconButton
          label={t('clips.more', name)}
          icon={Ellipsis}
          expanded={showsMenu}
          onClick={() => setShowsMenu(!showsMenu)}
        />
      </div>
      {showsMenu && children}
      <ClipTexts clip={clip} isWhole={showsMenu} />
    </>
  );
}
