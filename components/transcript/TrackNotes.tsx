import { X } from 'lucide-preact';
import type { VNode } from 'preact';
import { explain, t } from '@/lib/i18n';
import type { TranscriptSession } from '@/lib/panel/transcript-session';
import { IconButton } from '../common/IconButton';
import { EncodingPicker } from './EncodingPicker';

/** What the reader should know about the transcript on show. */
export function TrackNotes({ transcript }: { transcript: TranscriptSession }): VNode {
  const track = transcript.track.value;
  const reading = transcript.reading.value;
  const setback = transcript.setback.value;
  const fault = reading && transcript.fault.value;
  const warnings = reading?.warnings ?? [];
  const isEncodingInDoubt = transcript.encoding.value || warnings.some(({ code }) => code === 'guessedEncoding');
  return (
    <div class="track-notes">
      <div role="alert">
        {setback && (
          <div class="notice failure">
            <p>{t('transcript.fileFailed', setback.name, explain(setback.fault))}</p>
            <IconButton label={t('transcript.dismiss')} icon={X} onClick={() => transcript.dismissSetback()} />
          </div>
        )}
        {fault && <p class="notice failure">{t('transcript.updateFailed', explain(fault))}</p>}
      </div>
      {reading && track?.translated && <p class="hint">{t('transcript.translated')}</p>}
      {reading && track?.generated && <p class="hint">{t('transcript.generated')}</p>}
      {reading && track?.partial && <p class="hint">{t('transcript.partial')}</p>}
      {warnings.length > 0 && (
        <details class="hint">
          <summary>{t('transcript.warnings', warnings.length)}</summary>
          <ul>
            {warnings.map(({ code, detail }) => (
              <li key={code + detail}>{t(`warning.${code}`, detail)}</li>
            ))}
          </ul>
        </details>
      )}
      {isEncodingInDoubt && reading?.encoding && (
        <EncodingPicker
          encoding={transcript.encoding.value ?? reading.encoding}
          onChoose={(label) => transcript.chooseEncoding(label)}
        />
      )}
    </div>
  );
}
