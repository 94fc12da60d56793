import type { VNode } from 'preact';
import { t } from '@/lib/i18n';

const WINDOWS = [1250, 1251, 1252, 1253, 1254, 1255, 1256, 1257, 1258, 874].map((page) => `windows-${page}`);
const ISO = [2, 5, 6, 7, 8, 13, 15].map((part) => `iso-8859-${part}`);
const ENCODINGS = [
  'utf-8',
  ...WINDOWS,
  ...ISO,
  'koi8-r',
  'macintosh',
  'shift_jis',
  'euc-jp',
  'euc-kr',
  'gb18030',
  'big5',
];

interface Props {
  encoding: string;
  onChoose(encoding: string): void;
}

export function EncodingPicker({ encoding, onChoose }: Props): VNode {
  return (
    <div class="hint encoding-picker">
      <label for="encoding">{t('transcript.encoding')}</label>
      <select id="encoding" value={encoding} onChange={({ currentTarget }) => onChoose(currentTarget.value)}>
        {[...new Set([...ENCODINGS, encoding])].map((label) => (
          <option key={label} value={label}>
            {label}
          </option>
        ))}
      </select>
    </div>
  );
}
