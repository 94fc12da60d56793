import { BookMarked, ClipboardCopy, SquareArrowOutUpRight } from 'lucide-preact';
import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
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
  const [copy, setCopy] = useState<{ text: string; worked: boolean }>();
  const copyDiagnostics = async (): Promise<void> => {
    const text = getDiagnostics();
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
        {copy && t(copy.worked ? 'diagnostics.copied' : 'diagnostics.notCopied')}
      </p>
      {copy && <textarea readOnly rows={5} dir="ltr" aria-label={t('diagnostics.label')} value={copy.text} />}
    </div>
  );
}
