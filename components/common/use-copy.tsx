import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { logError } from '@/lib/core/util/log';
import type { Copy } from '@/lib/pages/clips/sharing';
import { t } from '@/lib/platform/i18n/messages';
import { useOutcome } from './use-outcome';

/** Copies text and reports the outcome. If the browser refuses, the text is shown for the user to copy by hand. */
export function useCopy(): [copy: (make: () => Copy) => void, outcome: VNode] {
  const [attempt, outcome] = useOutcome();
  const [uncopiedText, setUncopiedText] = useState('');
  const copy = async (make: () => Copy): Promise<string> => {
    setUncopiedText('');
    const { text, phrase } = make();
    try {
      await navigator.clipboard.writeText(text);
      return phrase;
    } catch (error) {
      logError(error);
      setUncopiedText(text);
      return t('diagnostics.notCopied');
    }
  };
  const copyOutcome = (
    <div class="copy-outcome">
      {outcome}
      {uncopiedText && <textarea readOnly rows={3} dir="auto" aria-label={t('copied.text')} value={uncopiedText} />}
    </div>
  );
  return [(make) => void attempt(() => copy(make)), copyOutcome];
}
