import type { VNode } from 'preact';
import { useId } from 'preact/hooks';
import { changesCues } from '@/lib/core/editing/history';
import { t } from '@/lib/platform/i18n/messages';
import type { TranscriptSession } from '@/lib/session/tracks/transcript-session';

const WINDOWS_ENCODINGS = [1250, 1251, 1252, 1253, 1254, 1255, 1256, 1257, 1258, 874].map((page) => `windows-${page}`);
const ISO_ENCODINGS = [2, 5, 6, 7, 8, 13, 15].map((part) => `iso-8859-${part}`);
const ENCODINGS = [
  'utf-8',
  'utf-16le',
  'utf-16be',
  ...WINDOWS_ENCODINGS,
  ...ISO_ENCODINGS,
  'koi8-r',
  'macintosh',
  'shift_jis',
  'euc-jp',
  'euc-kr',
  'gb18030',
  'big5',
];

/** Lets the user override the detected encoding. Only a track that was read from bytes has one. */
export function EncodingPicker({ transcript }: { transcript: TranscriptSession }): VNode | null {
  const id = useId();
  const detected = transcript.content.value?.encoding;
  const encoding = transcript.track.value?.encoding ?? detected;
  const isEdited = transcript.main.edits.value.some(changesCues);
  if (!detected || !encoding) return null;
  return (
    <div class="field">
      <label for={id}>{t('transcript.encoding')}</label>
      <select
        id={id}
        disabled={isEdited}
        title={isEdited ? t('transcript.encodingFixed') : undefined}
        value={encoding}
        onChange={({ currentTarget }) => transcript.chooseEncoding(currentTarget.value)}
      >
        {[...new Set([...ENCODINGS, encoding])].map((label) => (
          <option key={label} value={label}>
            {label}
          </option>
        ))}
      </select>
    </div>
  );
}
