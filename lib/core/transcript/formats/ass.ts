import { aligned } from '../alignment';
import type { Collector } from '../collector';
import { languageTag } from '../language';
import { headLines } from '../syntax/lines';
import { clockSeconds } from '../syntax/timing';
import { assCue, type Styles } from './ass-text';
import type { FormatReader } from './reader';

type Row = Partial<Record<string, string>>;

interface Style {
  marks: Styles;
  place?: number;
}

const SIGNATURE = /^\s*(?:\[(?:Script Info|V4\+? Styles)\]|Dialogue:[^,]*,\s*\d+:\d\d:)/i;
/** The columns of a file that has no `Format:` line. */
const EVENT_COLUMNS = 'layer start end style name marginl marginr marginv effect text'.split(' ');
const MAX_COLUMNS = 64;

export const ass: FormatReader = {
  detect: (text) => headLines(text).some((line) => SIGNATURE.test(line)),
  parse(text, found) {
    const lines = text.split('\n');
    const header = new Map<string, string>();
    const styles = new Map<string | undefined, Style>();
    let section = 'events';
    let columns = EVENT_COLUMNS;
    for (const [index, raw] of lines.entries()) {
      const line = raw.trim();
      const [, key = '', value = ''] = /^([\w ]+):(.*)/s.exec(line) ?? [];
      const kind = key.toLowerCase();
      if (/^\[[\w+ ]+\]$/.test(line)) [section, columns] = [line.slice(1, -1).toLowerCase(), EVENT_COLUMNS];
      else if (kind === 'dialogue') readEvent(toRow(value, columns), styles, index + 1, found);
      else if (kind === 'format')
        columns = value
          .toLowerCase()
          .split(',', MAX_COLUMNS)
          .map((name) => name.trim());
      else if (kind === 'style') styles.set(...toStyle(toRow(value, columns), section));
      else if (section === 'script info' && value.trim()) header.set(key, value.trim());
      else if (section === 'events' && kind === 'comment') found.note(commentOf(toRow(value, columns)));
      else if (section === 'events' && line && !line.startsWith(';')) found.warn('skippedBlock', index + 1);
      found.advance(index, lines.length);
    }
    return {
      format: /^v4\.00$/i.test(header.get('ScriptType') ?? '') || /^\[V4 Styles\]/im.test(text) ? 'ssa' : 'ass',
      cues: found.cues,
      language: languageTag(header.get('Language')),
      metadata: Object.fromEntries(header),
    };
  },
};

/** The last column takes the rest of the line, commas included. */
function toRow(line: string, columns: readonly string[]): Row {
  const row: Row = Object.create(null);
  let from = 0;
  for (const [index, column] of columns.entries()) {
    const comma = index < columns.length - 1 ? line.indexOf(',', from) : line.length;
    if (comma < 0) break;
    row[column] = line.slice(from, comma).trim();
    from = comma + 1;
  }
  return row;
}

/** The older SSA numbers its places in another way, and they are left out. */
function toStyle({ name, bold, italic, underline, alignment }: Row, section: string): [string | undefined, Style] {
  const marks = { b: Boolean(Number(bold)), i: Boolean(Number(italic)), u: Boolean(Number(underline)) };
  return [name, { marks, place: (section === 'v4+ styles' && Number(alignment)) || undefined }];
}

function commentOf({ text = '' }: Row): string {
  return assCue({ start: 0, end: 0 }, text, {})?.text ?? '';
}

function readEvent(row: Row, styles: ReadonlyMap<string | undefined, Style>, line: number, found: Collector): void {
  const span = { start: clockSeconds(row.start ?? ''), end: clockSeconds(row.end ?? '') };
  const { marks = {}, place } = styles.get(row.style?.replace(/^\*/, '')) ?? {};
  if (Number.isNaN(span.start + span.end)) found.warn('badTiming', line);
  else if (row.text === undefined) found.warn('skippedBlock', line);
  else found.add(aligned(assCue(span, row.text, marks, row.name ?? row.actor), row.text, place), line);
}
