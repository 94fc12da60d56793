import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import browser from 'webextension-polyfill';
import type { Article } from '@/lib/core/export/article';
import { canExport, EXPORTS, type Extension, fileNameFor } from '@/lib/core/export/formats';
import { swallow } from '@/lib/core/util/log';
import { t } from '@/lib/platform/i18n/messages';
import { saveTranscript } from '@/lib/session/tracks/saved-transcripts';
import type { TranscriptSession } from '@/lib/session/tracks/transcript-session';
import { download } from '../../common/download';
import { useOutcome } from '../../common/use-outcome';

export function ExportTool({
  transcript,
  getArticle,
}: {
  transcript: TranscriptSession;
  getArticle(): Article;
}): VNode {
  const [chosen, setChosen] = useState<Extension>('txt');
  const [attempt, outcome] = useOutcome();
  const untimed = transcript.content.value?.untimed ?? false;
  const extension = canExport(chosen, untimed) ? chosen : 'txt';

  const saveAsFile = (): void => {
    const article = getArticle();
    download(fileNameFor(article, extension), EXPORTS[extension].type, EXPORTS[extension].write(article));
  };
  const copy = (): Promise<string> =>
    navigator.clipboard
      .writeText(EXPORTS[extension].write(getArticle()))
      .then(() => t('export.copied'), swallow(t('export.notCopied')));
  const saveToLibrary = (): Promise<void> => saveTranscript(transcript.main, transcript.mediaStore);
  const readAsPage = (): void => {
    const page = new Blob([EXPORTS.html.write(getArticle())], { type: 'text/html;charset=utf-8' });
    // The URL is never revoked, so that the page can be reloaded and printed for as long as the panel is open.
    void browser.tabs.create({ url: URL.createObjectURL(page) });
  };

  return (
    <>
      <div class="field">
        <label for="export-format">{t('export.format')}</label>
        <select
          id="export-format"
          value={extension}
          onChange={({ currentTarget }) => setChosen(currentTarget.value as Extension)}
        >
          {(Object.keys(EXPORTS) as Extension[]).map((name) => (
            <option key={name} value={name} disabled={!canExport(name, untimed)}>
              {t(`exportFormat.${name}`)}
            </option>
          ))}
        </select>
      </div>
      <div class="tool-row">
        <button type="button" class="button primary" onClick={saveAsFile}>
          {t('export.download')}
        </button>
        <button type="button" class="button" onClick={() => void attempt(copy)}>
          {t('export.copy')}
        </button>
        <button type="button" class="button" onClick={readAsPage}>
          {t('export.readAsPage')}
        </button>
        {!transcript.track.value?.attachmentId && !transcript.track.value?.isStored && (
          <button type="button" class="button" onClick={() => void attempt(saveToLibrary, t('library.saved'))}>
            {t('library.save')}
          </button>
        )}
      </div>
      {outcome}
    </>
  );
}
