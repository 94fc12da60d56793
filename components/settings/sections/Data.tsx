import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { Failure } from '@/lib/core/util/failure';
import { t } from '@/lib/platform/i18n/messages';
import { clearFocusLog } from '@/lib/storage/focus-log';
import { deleteAllSavedData } from '@/lib/storage/media/database';
import { forgetPositions } from '@/lib/storage/media/positions';
import { preferences, saveFault, savePreferences } from '@/lib/storage/preferences/live';
import { readSettingsFile, writeSettingsFile } from '@/lib/storage/preferences/settings-file';
import { resetPreferences, retrySync, unsyncedKeys } from '@/lib/storage/preferences/store';
import { forgetServers } from '@/lib/storage/servers';
import { Confirm } from '../../common/Confirm';
import { download } from '../../common/download';
import { FileButton } from '../../common/FileButton';
import { openLibrary } from '../../common/open-library';
import { SwitchField } from '../../common/Switch';
import { useOutcome } from '../../common/use-outcome';

async function importSettings(file: File): Promise<void> {
  await savePreferences(await readSettingsFile(file));
  const fault = saveFault.value;
  if (fault?.code === 'notSaved') throw new Failure(fault.code, fault.detail);
}

/** A notice that is shown while any preference is saved on this device alone, whichever page changed it. */
function Unsynced(): VNode | null {
  const [count, setCount] = useState(0);
  const updateCount = async (): Promise<void> => setCount((await unsyncedKeys()).length);
  useEffect(() => void updateCount(), [preferences.value, saveFault.value]);
  const retry = async (): Promise<void> => {
    await retrySync();
    if ((await unsyncedKeys()).length === 0) saveFault.value = undefined;
    await updateCount();
  };
  if (count === 0) return null;
  return (
    <div class="notice">
      <p>{t('data.unsynced', count)}</p>
      <button type="button" class="button" onClick={retry}>
        {t('transcript.retry')}
      </button>
    </div>
  );
}

export function Data(): VNode {
  const [attemptImport, importOutcome] = useOutcome({ describeFailure: (reason) => t('data.notImported', reason) });
  const [attempt, outcome] = useOutcome();
  const exportSettings = (): void =>
    download('sidecue-settings.json', 'application/json', writeSettingsFile(preferences.value));
  return (
    <>
      <Unsynced />
      <div>
        <div class="button-row">
          <button type="button" class="button" onClick={exportSettings}>
            {t('data.export')}
          </button>
          <FileButton
            label={t('data.import')}
            onFile={(file) => attemptImport(() => importSettings(file), t('data.imported'))}
          />
        </div>
        {importOutcome}
      </div>
      <Confirm
        label={t('data.reset')}
        confirmation={t('data.confirmReset')}
        onConfirm={() => attempt(() => Promise.all([resetPreferences(), forgetServers()]), t('data.wasReset'))}
      />
      <p class="hint">{t('data.stored')}</p>
      <SwitchField name="keepWatched" hint={t('settings.keepWatchedHint')} />
      <div class="button-row">
        <button type="button" class="button" onClick={openLibrary}>
          {t('library.open')}
        </button>
      </div>
      <Confirm
        label={t('data.forget')}
        confirmation={t('data.confirmForget')}
        onConfirm={() => attempt(forgetPositions, t('data.forgotten'))}
      />
      <div>
        <Confirm
          label={t('data.delete')}
          confirmation={t('data.confirmDelete')}
          onConfirm={() => attempt(() => Promise.all([deleteAllSavedData(), clearFocusLog()]), t('data.deleted'))}
        />
        {outcome}
      </div>
      <SwitchField name="debugLog" hint={t('settings.debugLogHint')} />
    </>
  );
}
