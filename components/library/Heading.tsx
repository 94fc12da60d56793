import type { VNode } from 'preact';
import { urlOf } from '@/lib/core/util/untrusted';
import { t, uiLanguage } from '@/lib/platform/i18n/messages';
import { type Entry, entryBytes, idsIn } from '@/lib/storage/media/entries';
import { byteLabel } from '../common/unit-labels';

export function titleOf({ source, mediaKey }: Entry): string {
  return source.title || source.page || mediaKey;
}

/** A media item's title, where it is from, and what is saved for it. */
export function Heading({ entry }: { entry: Entry }): VNode {
  const { source, changedAt } = entry;
  const counts = {
    transcripts: idsIn(entry, ['attachments', 'corrections', 'transcripts']).length,
    clips: idsIn(entry, ['clips']).length,
  };
  const details = [
    urlOf(source.page)?.host,
    source.service,
    counts.transcripts > 0 && t('library.transcripts', counts.transcripts),
    counts.clips > 0 && t('library.clips', counts.clips),
    idsIn(entry, ['videos']).length > 0 && t('action.signLanguage'),
    new Date(changedAt).toLocaleDateString(uiLanguage(), { dateStyle: 'medium' }),
    byteLabel(entryBytes(entry)),
  ];
  return (
    <div>
      <h2 dir="auto">
        {source.page ? (
          <a href={source.page} target="_blank" rel="noreferrer">
            {titleOf(entry)}
          </a>
        ) : (
          titleOf(entry)
        )}
      </h2>
      <p class="hint">{details.filter(Boolean).join(' · ')}</p>
    </div>
  );
}
