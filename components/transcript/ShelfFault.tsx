import type { VNode } from 'preact';
import { explain, t } from '@/lib/platform/i18n/messages';
import type { Shelf } from '@/lib/session/tracks/media-store';

/** Why what the user has kept is not saved, or could not be read. */
export function ShelfFault({ shelf }: { shelf: Shelf }): VNode {
  const fault = shelf.fault.value;
  return (
    <div role="alert">
      {fault && (
        <div class="notice failure wrapping">
          <p>{explain(fault)}</p>
          {(fault.code === 'diskFull' || fault.code === 'notSaved') && (
            <button type="button" class="button" onClick={() => void shelf.retry()}>
              {t('transcript.saveAgain')}
            </button>
          )}
        </div>
      )}
    </div>
  );
}
