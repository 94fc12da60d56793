import { BookMarked, ClipboardCopy, SquareArrowOutUpRight } from 'lucide-preact';
import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import { swallow } from '@/lib/core/util/log';
import { pinnedTabId, popOut } from '@/lib/pages/panel/followed-tab';
import { t } from '@/lib/platform/i18n/messages';
import type { TabSession } from '@/lib/session/tab/tab-session';
import { openLibrary } from '../common/open-library';

interface Props {
  tab: TabSession | undefined;
  getDiagnostics(): string;
  /** The player's extra controls. */
  children: ComponentChildren;
}

export function More({ tab, getDiagnostics, children }: Props): VNode {
  const [report, setReport] = useState<{ text: string; isCopied: boolean }>();
  const copyDiagnostics = async (): Promise<void> => {
    const text = getDiagnostics();
    const isCopied = await navigator.clipboard.writeText(text).then(() => true, swallow(false));
    setReport({ text, isCopied });
  };
  return (
    <div class="more" id="more">
      {children}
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
        {report && t(report.isCopied ? 'diagnostics.copied' : 'diagnostics.notCopied')}
      </p>
      {report && <textarea readOnly rows={5} dir="ltr" aria-label={t('diagnostics.label')} value={report.text} />}
    </div>
  );
}
