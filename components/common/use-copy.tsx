import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { logError } from '@/lib/core/util/log';
import type { Copy } from '@/lib/pages/clips/sharing';
import { t } from '@/lib/platform/i18n/messages';
import { useOutcome } from './use-outcome';

/** Copies text and says so. Where the browser refuses, it shows the text for the user to copy. */
export function useCopy(): [copy: (make: () => Copy) => void, outcome: VNode] {
  const [attempt, outcome] = useOutcome();
  const [refused, setRefused] = useState('');
  const copy = async (make: () => Copy): Promise<string> => {
    setRefused('');
    const { text, phrase } = make();
    try {
      await navigator.clipboard.writeText(text);
      return phrase;
    } catch (error) {
      logError(error);
      setRefused(text);
      return t('diagnostics.notCopied');
    }
  };
  const lines = (
    <div class="copy-outcome">
      {outcome}
      {refused && <textarea readOnly rows={3} dir="auto" aria-label={t('copied.text')} value={refused} />}
    </div>
  );
  return [(make) => void attempt(() => copy(make)), lines];
}
