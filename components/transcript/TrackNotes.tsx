import { X } from 'lucide-preact';
import type { VNode } from 'preact';
import type { Attacher } from '@/lib/pages/panel/attacher';
import { explain, t } from '@/lib/platform/i18n/messages';
import type { TranscriptSession } from '@/lib/session/tracks/transcript-session';
import { IconButton } from '../common/IconButton';
import { SaveFailure } from '../common/SaveFailure';
import { EncodingPicker } from './EncodingPicker';

function labelsOf({ track, content, main }: TranscriptSession): string[] {
  if (!content.value) return [];
  const labels = {
    translated: track.value?.translated,
    generated: track.value?.generated || content.value.generated,
    drawn: track.value?.origin === 'drawn',
    partial: (content.value.twin ?? track.value)?.partial && !track.value?.isStored && track.value?.origin !== 'drawn',
    untimed: content.value.untimed,
    corrected: main.edits.value.length > 0,
  };
  const twinOrigin = content.value.twin?.origin;
  return (Object.keys(labels) as (keyof typeof labels)[])
    .filter((name) => labels[name])
    .map((name) => t(`transcript.${name}`))
    .concat(twinOrigin ? t('transcript.fromTwin', t(`trackOrigin.${twinOrigin}`)) : []);
}

/** What the reader should know about the chosen transcript. */
export function TrackNotes({ transcript, attacher }: { transcript: TranscriptSession; attacher: Attacher }): VNode {
  const content = transcript.content.value;
  const loadFailure = transcript.loadFailure.value;
  const opening = attacher.opening.value;
  const warnings = content?.warnings ?? [];
  const failureTexts = [
    content && transcript.main.fault.value && t('transcript.updateFailed', explain(transcript.main.fault.value)),
    transcript.second.fault.value && t('transcript.secondFailed', explain(transcript.second.fault.value)),
  ];
  const isEncodingInDoubt =
    warnings.some(({ code }) => code === 'guessedEncoding') ||
    (transcript.track.value?.encoding ?? 'utf-8') !== 'utf-8';
  const labels = labelsOf(transcript);
  return (
    <div class="track-notes">
      <div role="alert">
        {loadFailure && (
          <div class="notice failure">
            <p>{t('transcript.fileFailed', loadFailure.name, explain(loadFailure.fault))}</p>
            <IconButton
              label={t('transcript.dismiss')}
              icon={X}
              onClick={() => transcript.showLoadFailure(undefined)}
            />
          </div>
        )}
        {failureTexts.map(
          (text) =>
            text && (
              <p key={text} class="notice failure">
                {text}
              </p>
            ),
        )}
      </div>
      <SaveFailure mediaStore={transcript.mediaStore} />
      {opening && (
        <label class="hint opening">
          {t('transcript.opening', opening.name)}
          <progress value={opening.share} />
        </label>
      )}
      {labels.length > 0 && <p class="hint">{labels.join(' ')}</p>}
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
      {isEncodingInDoubt && <EncodingPicker transcript={transcript} />}
    </div>
  );
}
