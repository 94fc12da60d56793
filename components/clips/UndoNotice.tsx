import type { VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { ShownList } from '@/lib/pages/panel/clips/shown-list';
import type { PlayerCommands } from '@/lib/pages/panel/player-commands';
import { t } from '@/lib/platform/i18n/messages';

/**
 * Offers to undo the last removal, for as long as the panel is open. Its button takes the focus, since the control that
 * had the focus has just been removed.
 */
export function UndoNotice({ commands, list }: { commands: PlayerCommands; list: ShownList }): VNode {
  const removals = list.removals.value;
  const button = useRef<HTMLButtonElement>(null);
  const count = useRef(removals.length);
  useEffect(() => {
    if (removals.length > count.current) button.current?.focus();
    count.current = removals.length;
  }, [removals]);
  const removal = removals.at(-1);
  const undo = (): void => commands.attempt(() => list.undo().then(() => t('clips.restored', removal?.name ?? '')));
  return (
    <div role="status">
      {removal && (
        <div class="notice">
          <p>{t('clips.removed', removal.name)}</p>
          <button ref={button} type="button" class="button" onClick={undo}>
            {t('edit.undo')}
          </button>
        </div>
      )}
    </div>
  );
}
