import type { VNode } from 'preact';
import { explain } from '@/lib/i18n';
import { saveFault } from '@/lib/storage/live-preferences';

export function SaveNotice(): VNode {
  return (
    <div class="save-notice" role="alert">
      {saveFault.value && <p class="notice failure">{explain(saveFault.value)}</p>}
    </div>
  );
}
