import type { VNode } from 'preact';
import { explain } from '@/lib/platform/i18n/messages';
import { saveFault } from '@/lib/storage/preferences/live';

/** Says why the preferences could not be saved. */
export function SaveNotice(): VNode {
  return (
    <div class="save-notice" role="alert">
      {saveFault.value && <p class="notice failure">{explain(saveFault.value)}</p>}
    </div>
  );
}
