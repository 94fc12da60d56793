import { BookMarked, ClipboardCopy, SquareArrowOutUpRight } from 'lucide-preact';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { diagnosticsOf } from '@/lib/pages/panel/diagnostics';
import { pinnedTabId, popOut } from '@/lib/pages/panel/followed-tab';
import type { Panel } from '@/lib/pages/panel/panel';
import { t } from '@/lib/platform/i18n/messages';
import { openLibrary } from '../common/open-library';
import { Extras } from '../controls/Extras';

export function More({ panel }: { panel: Panel }): VNode {
  const tab = panel.tab.value;
  const player = panel.player.value;
  const [copy, setCopy] = useState<{ text: string; worked: boolean }>();
  const copyDiagnostics = async (): Promise<void> => {
    const text = diagnosticsOf(panel);
    setCopy({
      text,
      worked: await navigator.clipboard.writeText(text).then(
        () => true,
        () => false,
      ),
    });
  };
  return (
    <div class="more" id="more">
      {player && <Extras panel={panel} player={player} />}
      <button type="button" class="button" onClick={openLibrary}>
        <BookMarked aria-hidden="true" />
        {t('library.open')}
      </button>
      {tab && pinnedTabId() === undefined && (
        <button type="button" class="button" onClick={() => void popOut(tab.tabId)}>
          <SquareArrowOutUpRight aria-hidden="true" />
          {t('panel.popOut')}
        </button>
      )}
      <button type="button" class="button" onClick={copyDiagnostics}>
        <ClipboardCopy aria-hidden="true" />
        {t('diagnostics.copy')}
      </button>
      <p class="hint" role="status">
        {copy && t(copy.worked ? 'diagnostics.copied' : 'diagnostics.notCopied')}
      </p>
      {copy && <textarea readOnly rows={5} dir="ltr" aria-label={t('diagnostics.label')} value={copy.text} />}
    </div>
  );
}
