import type { VNode } from 'preact';
import { clockTime, spokenTime } from '@/lib/core/timeline/format-time';
import type { Result } from '@/lib/pages/library/finder';
import type { Hit } from '@/lib/pages/library/hits';
import type { Library } from '@/lib/pages/library/library';
import type { Opener } from '@/lib/pages/library/opener';
import { t, uiLanguage } from '@/lib/platform/i18n/messages';
import { stopOf } from '@/lib/session/clips/run';
import type { Entry } from '@/lib/storage/media/entries';
import { useShowMore } from '../common/use-show-more';
import { Heading, titleOf } from './Heading';

const HITS_AT_A_TIME = 5;

function HitRow({ hit, entry, opener }: { hit: Hit; entry: Entry; opener: Opener }): VNode {
  const { time, text } = hit;
  const { before, match, after } = hit.excerpt();
  const words = (
    <span dir="auto">
      {text.clip && <span class="hint">{t('library.inClip')} </span>}
      {before}
      <mark>{match}</mark>
      {after}
    </span>
  );
  if (time === undefined) return <p class="hit">{words}</p>;
  const excerpt = text.clip ? stopOf({ ...entry, clip: text.clip }).excerpt : { start: time, mode: 'once' as const };
  return (
    <button type="button" class="hit" onClick={() => void opener.goTo(entry, titleOf(entry), excerpt)}>
      <span class="hit-time" role="img" aria-label={spokenTime(time, uiLanguage())}>
        {clockTime(time)}
      </span>
      {words}
    </button>
  );
}

function ResultItem({ result: { entry, hits }, opener }: { result: Result; opener: Opener }): VNode {
  const [shown, more] = useShowMore(
    hits.filter(({ text }) => text.kind !== 'title'),
    HITS_AT_A_TIME,
  );
  return (
    <li>
      <Heading entry={entry} />
      {shown.map((hit) => (
        <HitRow key={hit} hit={hit} entry={entry} opener={opener} />
      ))}
      {more}
    </li>
  );
}

export function Results({ library, opener }: { library: Library; opener: Opener }): VNode {
  const found = library.found.value;
  const indexing = library.indexing.value;
  const count = found?.results.length ?? 0;
  return (
    <div class="results">
      <p role="status">
        {indexing !== undefined && t('library.indexing')}
        {indexing === undefined &&
          found &&
          (count === 0 ? t('search.none') : t(found.hasMore ? 'library.foundMore' : 'library.found', count))}
      </p>
      {indexing !== undefined && <progress value={indexing} aria-label={t('library.indexing')} />}
      {count > 0 && (
        <ul class="library-items" aria-label={t('library.results')}>
          {found?.results.map((result) => (
            <ResultItem key={result.entry.mediaKey} result={result} opener={opener} />
          ))}
        </ul>
      )}
      {found?.hasMore && (
        <button type="button" class="button" onClick={() => void library.showMore()}>
          {t('library.moreResults')}
        </button>
      )}
    </div>
  );
}
