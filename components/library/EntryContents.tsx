import { Download } from 'lucide-preact';
import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { inOrder } from '@/lib/core/clips/clip';
import { fileNameFor } from '@/lib/core/export/formats';
import { WRITERS } from '@/lib/core/transcript/write';
import type { Opener } from '@/lib/pages/library/opener';
import { t } from '@/lib/platform/i18n/messages';
import { type CorrectedTranscript, transcriptsIn } from '@/lib/session/search-index/transcripts';
import type { Entry } from '@/lib/storage/media/entries';
import type { FoundClip } from '@/lib/storage/media/lists';
import { loadSavedData } from '@/lib/storage/media/saved-data';
import { ClipExports } from '../common/ClipExports';
import { download } from '../common/download';
import { useOutcome } from '../common/use-outcome';
import { ClipLinks } from './ClipLinks';
import { titleOf } from './Heading';

/** The saved data of one media item. All of it can be read here, even if the media's page is gone. */
export function EntryContents({ entry, opener }: { entry: Entry; opener: Opener }): VNode {
  const { mediaKey, source } = entry;
  const [{ clips, transcripts }, setContents] = useState({
    clips: [] as FoundClip[],
    transcripts: [] as CorrectedTranscript[],
  });
  const [attempt, outcome] = useOutcome();
  const load = async (): Promise<string | undefined> => {
    const { saved, unreadable } = await loadSavedData(mediaKey);
    const found = inOrder(saved.clips).map((clip) => ({ mediaKey, source, clip }));
    setContents({ clips: found, transcripts: await transcriptsIn(saved) });
    return unreadable > 0 ? t('failure.unreadableRecord') : undefined;
  };
  useEffect(() => void attempt(load), [entry.revision]);

  const save = (transcript: CorrectedTranscript): void => {
    const extension = transcript.untimed ? 'txt' : 'vtt';
    const name = fileNameFor({ title: source.title, language: transcript.language }, extension);
    download(name, transcript.untimed ? 'text/plain' : 'text/vtt', WRITERS[extension](transcript));
  };

  return (
    <div class="item-contents">
      <ClipLinks clips={clips} opener={opener} />
      <div class="button-row">
        {transcripts.map((transcript) => (
          <button key={transcript.id} type="button" class="button" onClick={() => save(transcript)}>
            <Download aria-hidden="true" />
            {t('library.transcript', transcript.label || transcript.language)}
          </button>
        ))}
        {clips.length > 0 && <ClipExports title={titleOf(entry)} load={async () => clips} />}
      </div>
      {outcome}
    </div>
  );
}
