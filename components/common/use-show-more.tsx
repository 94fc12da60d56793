import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { t } from '@/lib/platform/i18n/messages';

/** Returns the first items of a list that may be long, and a button that shows `pageSize` more. */
export function useShowMore<Item>(items: readonly Item[], pageSize: number): [Item[], VNode | null] {
  const [count, setCount] = useState(pageSize);
  const more =
    items.length > count ? (
      <button type="button" class="button" onClick={() => setCount(count + pageSize)}>
        {t('chapters.more')}
      </button>
    ) : null;
  return [items.slice(0, count), more];
}
