import type { ReadonlySignal } from '@preact/signals-core';
import { BookMarked, Bookmark, Link, ListVideo, Scissors } from 'lucide-preact';
import type { VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { MediaOrigin } from '@/lib/core/clips/media-origin';
import { timeAt } from '@/lib/core/timeline/clock';
import { linkCopy } from '@/lib/pages/clips/sharing';
import type { Composer } from '@/lib/pages/panel/clips/composer';
import type { RunView } from '@/lib/pages/panel/clips/run-view';
import type { ShownList } from '@/lib/pages/panel/clips/shown-list';
import type { PlayerCommands } from '@/lib/pages/panel/player-commands';
import { t } from '@/lib/platform/i18n/messages';
import { stopOf } from '@/lib/session/clips/run';
import type { PlayerView } from '@/lib/session/tab/player-view';
import type { MediaStore } from '@/lib/session/tracks/media-store';
import { UNKNOWN_ORIGIN } from '@/lib/storage/media/entries';
import { ActionButton } from '../common/ActionButton';
import { ClipExports } from '../common/ClipExports';
import { EmptyState } from '../common/EmptyState';
import { IconButton } from '../common/IconButton';
import { openLibrary } from '../common/open-library';
import { SaveFailure } from '../common/SaveFailure';
import { useCopy } from '../common/use-copy';
import { ClipForm } from './ClipForm';
import { ClipRows } from './ClipRows';
import { ListPicker } from './ListPicker';
import { UndoNotice } from './UndoNotice';
import './clips.css';

interface Props {
  player: PlayerView;
  commands: PlayerCommands;
  mediaStore: MediaStore;
  composer: Composer;
  list: ShownList;
  runs: RunView;
  source: ReadonlySignal<MediaOrigin | undefined>;
}

export function ClipsView({ player, commands, mediaStore, composer, list, runs, source }: Props): VNode {
  const [copy, copyOutcome] = useCopy();
  const draft = composer.draft.value;
  const clips = list.clips.value;
  const addButton = useRef<HTMLButtonElement>(null);
  const hadForm = useRef(false);
  // When the form closes with the focus inside, the focus goes to the button that opens the form.
  useEffect(() => {
    const isFocusLost = !document.activeElement?.matches('button,input,select,textarea');
    if (hadForm.current && !draft && isFocusLost) addButton.current?.focus();
    hadForm.current = draft !== undefined;
  }, [draft]);

  const copyMoment = (): void => {
    const time = timeAt(player.state.clock, Date.now());
    copy(() =>
      linkCopy({
        mediaKey: player.mediaKey,
        source: source.value ?? UNKNOWN_ORIGIN,
        clip: { start: time, end: time, quote: '' },
      }),
    );
  };

  return (
    <div class="view-body clips">
      <div>
        <div class="clip-actions">
          <button ref={addButton} type="button" class="button primary" onClick={() => commands.addClip()}>
            {t('clips.add')}
          </button>
          <ActionButton commands={commands} action="markIn" />
          <ActionButton commands={commands} action="markOut" />
          <IconButton label={t('action.bookmark')} icon={Bookmark} onClick={() => commands.act('bookmark')} />
          <IconButton label={t('clips.copyMoment')} icon={Link} onClick={copyMoment} />
        </div>
        {copyOutcome}
        <SaveFailure mediaStore={mediaStore} />
      </div>
      {draft && <ClipForm key={draft.base?.id} player={player} commands={commands} composer={composer} draft={draft} />}
      <div>
        <ListPicker shownList={list} />
        <UndoNotice commands={commands} list={list} />
      </div>
      {clips.length > 0 ? (
        <>
          <ClipRows
            commands={commands}
            composer={composer}
            list={list}
            runs={runs}
            currentMediaKey={player.mediaKey}
            clips={clips}
          />
          <div class="button-row">
            <button
              type="button"
              class="button"
              onClick={() => commands.attempt(() => runs.play(clips.map((found) => stopOf(found))))}
            >
              <ListVideo aria-hidden="true" />
              {t('clips.playAll')}
            </button>
            <ClipExports title={list.list.value?.name ?? player.title} load={async () => clips} />
          </div>
        </>
      ) : (
        !draft && (
          <EmptyState
            icon={Scissors}
            title={t('clips.none')}
            text={t(list.list.value ? 'clips.noneInList' : 'clips.noneText')}
          />
        )
      )}
      <div class="button-row">
        <button type="button" class="button" onClick={openLibrary}>
          <BookMarked aria-hidden="true" />
          {t('library.open')}
        </button>
      </div>
    </div>
  );
}
