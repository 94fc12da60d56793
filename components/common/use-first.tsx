import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { t } from '@/lib/platform/i18n/messages';

/** The first items of a list that may be long, and the button that shows more. */
export function useFirst<Item>(items: readonly Item[], step: number): [Item[], VNode | null] {
  const [count, setCount] = useState(step);
  const more =
    items.length > count ? (
      <button type="button" class="button" onClick={() => setCount(count + step)}>
        {t('chapters.more')}
      </button>
    ) : null;
  return [items.slice(0, count), more];
}
