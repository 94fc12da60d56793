import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import browser from 'webextension-polyfill';
import { Failure } from '@/lib/core/util/failure';
import { restoreBackup } from '@/lib/pages/library/backup/restore';
import { writeBackup } from '@/lib/pages/library/backup/write';
import { clipsIn } from '@/lib/pages/library/clips';
import type { Library } from '@/lib/pages/library/library';
import { t } from '@/lib/platform/i18n/messages';
import { deleteAllSavedData, rethrowForDroppedChange } from '@/lib/storage/media/database';
import { ClipExports } from '../common/ClipExports';
import { Confirm } from '../common/Confirm';
import { download } from '../common/download';
import { FileButton } from '../common/FileButton';
import { SwitchField } from '../common/Switch';
import { useOutcome } from '../common/use-outcome';

async function exportLibrary(): Promise<string> {
  const { file, unreadable } = await writeBackup();
  // Swedish dates are written as in ISO 8601.
  download(`sidecue-library-${new Date().toLocaleDateString('sv')}.json`, 'application/json', file);
  return unreadable > 0 ? t('library.exportedPartly', unreadable) : t('library.exported');
}

/** Export, import and deletion of the whole library. */
export function ManageLibrary({ library }: { library: Library }): VNode {
  const [attempt, outcome] = useOutcome();
  const [attemptImport, importOutcome] = useOutcome({ describeFailure: (reason) => t('data.notImported', reason) });
  const [progress, setProgress] = useState<number>();

  const importLibrary = async (file: File): Promise<string> => {
    if ((await browser.tabs.getCurrent()).incognito) throw new Failure('privateLists');
    setProgress(0);
    try {
      const { readBackup } = await import('@/lib/pages/library/backup/read');
      const count = await restoreBackup(await readBackup(file, setProgress)).catch(rethrowForDroppedChange);
      void library.refresh().then(() => library.prepare());
      return t('library.imported', count);
    } finally {
      setProgress(undefined);
    }
  };

  return (
    <>
      <div>
        <div class="button-row">
          <button type="button" class="button" onClick={() => void attempt(exportLibrary)}>
            {t('library.export')}
          </button>
          <FileButton label={t('library.import')} onFile={(file) => void attemptImport(() => importLibrary(file))} />
          <ClipExports title={t('library.title')} load={() => clipsIn(library.entries.value ?? [])} attempt={attempt} />
          <Confirm
            label={t('library.deleteAll')}
            confirmation={t('library.confirmDeleteAll')}
            onConfirm={() => void attempt(deleteAllSavedData, t('data.deleted'))}
          />
        </div>
        {progress !== undefined && (
          <progress value={progress < 1 ? progress : undefined} aria-label={t('library.import')} />
        )}
        {importOutcome}
        {outcome}
      </div>
      <SwitchField name="keepWatched" hint={t('settings.keepWatchedHint')} />
    </>
  );
}
