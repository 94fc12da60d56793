import type { VNode } from 'preact';
import { fileNameFor } from '@/lib/core/export/formats';
import { clipsAsCsv, clipsAsMarkdown } from '@/lib/pages/clips/export';
import { t } from '@/lib/platform/i18n/messages';
import type { FoundClip } from '@/lib/storage/media/lists';
import { download } from './download';

interface Props {
  title: string;
  load(): Promise<readonly FoundClip[]>;
  /** Runs the export and shows a failure. Needed only if `load` can fail. */
  attempt?(step: () => Promise<void>): unknown;
}

export function ClipExports({ title, load, attempt = (step) => step() }: Props): VNode {
  const heading = title || t('views.clips');
  const save = (extension: 'md' | 'csv') => (): unknown =>
    attempt(async () => {
      const clips = await load();
      const name = fileNameFor({ title: heading, language: 'clips' }, extension);
      if (extension === 'md') download(name, 'text/markdown', clipsAsMarkdown(heading, clips));
      else download(name, 'text/csv', clipsAsCsv(clips));
    });
  return (
    <>
      {(['md', 'csv'] as const).map((extension) => (
        <button key={extension} type="button" class="button" onClick={save(extension)}>
          {t('clips.exportAs', t(`exportFormat.${extension}`))}
        </button>
      ))}
    </>
  );
}
