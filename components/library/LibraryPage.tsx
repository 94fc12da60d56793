import { BookMarked } from 'lucide-preact';
import type { VNode } from 'preact';
import type { Library } from '@/lib/pages/library/library';
import type { Opener } from '@/lib/pages/library/opener';
import { explain, t, uiLanguage } from '@/lib/platform/i18n/messages';
import type { Entry } from '@/lib/storage/media/entries';
import { EmptyState } from '../common/EmptyState';
import { byteLabel } from '../common/unit-labels';
import { useFocusRescue } from '../common/use-focus-rescue';
import { useShowMore } from '../common/use-show-more';
import { Item } from './Item';
import { Lists } from './Lists';
import { ManageLibrary } from './ManageLibrary';
import { Results } from './Results';
import '../clips/clips.css';
import './library.css';

const PAGE_SIZE = 50;

function Items({ entries, opener }: { entries: readonly Entry[]; opener: Opener }): VNode {
  const [shown, more] = useShowMore(entries, PAGE_SIZE);
  if (entries.length === 0)
    return <EmptyState icon={BookMarked} title={t('library.empty')} text={t('library.emptyText')} />;
  return (
    <>
      <ul class="library-items" aria-label={t('library.items')}>
        {shown.map((entry) => (
          <Item key={entry.mediaKey} entry={entry} opener={opener} />
        ))}
      </ul>
      {more}
    </>
  );
}

export function LibraryPage({ library, opener }: { library: Library; opener: Opener }): VNode {
  useFocusRescue();
  const entries = library.entries.value;
  const fault = library.fault.value;
  const failure = opener.failure.value;
  const count = entries?.length.toLocaleString(uiLanguage()) ?? '';
  return (
    <main class="library" tabIndex={-1}>
      <header>
        <h1>{t('library.title')}</h1>
        <p class="hint" role="status">
          {entries && t('library.summary', count, byteLabel(library.bytes.value))}
        </p>
        <a href="#keeping">{t('library.manage')}</a>
      </header>
      <input
        type="search"
        aria-label={t('library.search')}
        placeholder={t('library.searchHint')}
        dir="auto"
        value={library.query.value}
        onFocus={() => void library.prepare()}
        onInput={({ currentTarget }) => library.setQuery(currentTarget.value)}
      />
      <div role="alert" class="library-alerts">
        {fault && <p class="notice failure">{explain(fault)}</p>}
        {failure && <p class="notice failure">{t('run.failed', failure.name, explain(failure.fault))}</p>}
      </div>
      <Results library={library} opener={opener} />
      {entries && !library.query.value.trim() && (
        <>
          <Lists lists={library.lists.value} opener={opener} />
          <Items entries={entries} opener={opener} />
        </>
      )}
      <section id="keeping" aria-labelledby="keeping-heading" class="stack">
        <h2 id="keeping-heading">{t('library.manage')}</h2>
        <ManageLibrary library={library} />
      </section>
    </main>
  );
}
