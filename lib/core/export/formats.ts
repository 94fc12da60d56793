import { writeSrt, writeVtt } from '@/lib/core/transcript/write';
import type { Article } from './article';
import { writeHtml } from './html';
import { writeMarkdown } from './markdown';
import { writeCsv, writeJson } from './tables';
import { writeText } from './text';

interface ExportFormat {
  /** The MIME type. */
  type: string;
  needsTimes?: boolean;
  write(article: Article): string;
}

/** The export formats, by file extension. */
export const EXPORTS = {
  txt: { type: 'text/plain', write: writeText },
  srt: { type: 'application/x-subrip', write: writeSrt, needsTimes: true },
  vtt: { type: 'text/vtt', write: writeVtt, needsTimes: true },
  md: { type: 'text/markdown', write: writeMarkdown },
  csv: { type: 'text/csv', write: writeCsv },
  json: { type: 'application/json', write: writeJson },
  html: { type: 'text/html', write: writeHtml },
} satisfies Record<string, ExportFormat>;

export type Extension = keyof typeof EXPORTS;

export function canExport(extension: Extension, untimed: boolean): boolean {
  return !(untimed && 'needsTimes' in EXPORTS[extension]);
}

export function fileNameFor({ title, language }: Pick<Article, 'title' | 'language'>, extension: Extension): string {
  const stem = [...title.replace(/[\\/:*?"<>|\p{C}]+/gu, ' ').replace(/\s+/g, ' ')]
    .slice(0, 80)
    .join('')
    .replace(/^[. ]+|[. ]+$/g, '');
  return [stem || 'transcript', language, extension].filter(Boolean).join('.');
}
