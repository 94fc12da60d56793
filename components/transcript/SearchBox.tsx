import { ChevronDown, ChevronUp } from 'lucide-preact';
import type { VNode } from 'preact';
import type { Search } from '@/lib/pages/panel/search';
import { t, uiLanguage } from '@/lib/platform/i18n/messages';
import { IconButton } from '../common/IconButton';

export function SearchBox({ search, disabled }: { search: Search; disabled: boolean }): VNode {
  const onKeyDown = ({ key, shiftKey, isComposing }: KeyboardEvent): void => {
    if (isComposing) return;
    if (key === 'Enter') search.step(shiftKey ? -1 : 1);
    if (key === 'Escape') search.setQuery('');
  };
  const count = search.matches.value.length;
  const position = search.position.value + 1;
  const result =
    count > 0
      ? t('search.position', position.toLocaleString(uiLanguage()), count.toLocaleString(uiLanguage()))
      : t('search.none');
  const isShown = search.isActive.value && !disabled;
  return (
    <>
      <input
        type="search"
        class="search-box"
        aria-label={t('search.label')}
        placeholder={t('search.placeholder')}
        dir="auto"
        disabled={disabled}
        value={search.query.value}
        onInput={({ currentTarget }) => search.setQuery(currentTarget.value)}
        onKeyDown={onKeyDown}
      />
      <div class="search-results">
        <span role="status">{isShown && (search.isBusy.value && count === 0 ? '…' : result)}</span>
        {isShown && count > 0 && (
          <>
            <IconButton label={t('search.previous')} icon={ChevronUp} onClick={() => search.step(-1)} />
            <IconButton label={t('search.next')} icon={ChevronDown} onClick={() => search.step(1)} />
          </>
        )}
      </div>
    </>
  );
}
