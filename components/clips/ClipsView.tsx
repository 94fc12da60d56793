import { BookMarked, Bookmark, Link, ListVideo, Scissors } from 'lucide-preact';
import type { VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { linkCopy } from '@/lib/pages/clips/sharing';
import { t } from '@/lib/platform/i18n/messages';
import { stopOf } from '@/lib/session/clips/run';
import { UNKNOWN_ORIGIN } from '@/lib/storage/media/entries';
import { ActionButton } from '../common/ActionButton';
import { EmptyState } from '../common/EmptyState';
import { IconButton } from '../common/IconButton';
import { openLibrary } from '../common/open-library';
import { useCopy } from '../common/use-copy';
import type { ControlProps } from '../controls/control-props';
import { SaveFailure } from '../transcript/SaveFailure';
import { ClipExports } from './ClipExports';
import { ClipForm } from './ClipForm';
import { ClipRows } from './ClipRows';
import { ListPicker } from './ListPicker';
import { UndoNotice } from './UndoNotice';
import './clips.css';

export function ClipsView({ panel, player }: ControlProps): VNode {
  const { composer, list, runs, source } = panel.clips;
  const [copy, copyOutcome] = useCopy();
  const [draft, clips] = [composer.draft.value, list.clips.value];
  const addButton = useRef<HTMLButtonElement>(null);
  const hadForm = useRef(false);
  useEffect(() => {
    const isFocusLost = !document.activeElement?.matches('button,input,select,textarea');
    if (hadForm.current && !draft && isFocusLost) addButton.current?.focus();
    hadForm.current = draft !== undefined;
  }, [draft]);

  const copyMoment = (): void => {
    const clip = { start: panel.now(), quote: '' };
    copy(() =>
      linkCopy({
        mediaKey: player.mediaKey,
        source: source.value ?? UNKNOWN_ORIGIN,
        clip: { ...clip, end: clip.start },
      }),
    );
  };

  return (
    <div class="view-body clips">
      <div>
        <div class="clip-actions">
          <button ref={addButton} type="button" class="button primary" onClick={() => panel.requests.addClip()}>
            {t('clips.add')}
          </button>
          <ActionButton panel={panel} action="markIn" />
          <ActionButton panel={panel} action="markOut" />
          <IconButton label={t('action.bookmark')} icon={Bookmark} onClick={() => panel.requests.act('bookmark')} />
          <IconButton label={t('clips.copyMoment')} icon={Link} onClick={copyMoment} />
        </div>
        {copyOutcome}
        <SaveFailure mediaStore={panel.transcript.mediaStore} />
      </div>
      {draft && <ClipForm key={draft.base?.id} panel={panel} player={player} draft={draft} />}
      <div>
        <ListPicker panel={panel} />
        <UndoNotice panel={panel} />
      </div>
      {clips.length > 0 ? (
        <>
          <ClipRows panel={panel} clips={clips} />
          <div class="button-row">
            <button
              type="button"
              class="button"
              onClick={() => panel.requests.attempt(() => runs.play(clips.map((found) => stopOf(found))))}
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
