import type { VNode } from 'preact';
import { explain, t } from '@/lib/platform/i18n/messages';
import type { MediaStore } from '@/lib/session/tracks/media-store';

/** Says why the media's saved data could not be written or read. */
export function SaveFailure({ mediaStore }: { mediaStore: MediaStore }): VNode {
  const fault = mediaStore.fault.value;
  return (
    <div role="alert">
      {fault && (
        <div class="notice failure wrapping">
          <p>{explain(fault)}</p>
          {(fault.code === 'diskFull' || fault.code === 'notSaved') && (
            <button type="button" class="button" onClick={() => void mediaStore.retry()}>
              {t('transcript.saveAgain')}
            </button>
          )}
        </div>
      )}
    </div>
  );
}
