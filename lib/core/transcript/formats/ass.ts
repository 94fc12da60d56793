import { withAlignment } from '../alignment';
import type { Collector } from '../collector';
import { languageTag } from '../language';
import { headLines } from '../syntax/lines';
import { clockSeconds } from '../syntax/timing';
import { assCue, type Styles } from './ass-text';
import type { FormatReader } from './reader';

type Row = Partial<Record<string, string>>;

interface Style {
  textStyles: Styles;
  alignment?: number;
}

const SIGNATURE = /^\s*(?:\[(?:Script Info|V4\+? Styles)\]|Dialogue:[^,]*,\s*\d+:\d\d:)/i;
/** The columns of a file that has no `Format:` line. */
const EVENT_COLUMNS = 'layer start end style name marginl marginr marginv effect text'.split(' ');
const MAX_COLUMNS = 64;

export const ass: FormatReader = {
  detect: (text) => headLines(text).some((line) => SIGNATURE.test(line)),
  parse(text, collector) {
    const lines = text.split('\n');
    const header = new Map<string, string>();
    const styles = new Map<string | undefined, Style>();
    let section = 'events';
    let columns = EVENT_COLUMNS;
    for (const [index, raw] of lines.entries()) {
      const line = raw.trim();
      const [, key = '', value = ''] = /^([\w ]+):(.*)/s.exec(line) ?? [];
      const kind = key.toLowerCase();
      if (/^\[[\w+ ]+\]$/.test(line)) {
        section = line.slice(1, -1).toLowerCase();
        columns = EVENT_COLUMNS;
      } else if (kind === 'dialogue') readEvent(toRow(value, columns), styles, index + 1, collector);
      else if (kind === 'format') columns = columnsOf(value);
      else if (kind === 'style') styles.set(...toStyle(toRow(value, columns), section));
      else if (section === 'script info' && value.trim()) header.set(key, value.trim());
      else if (section === 'events' && kind === 'comment') collector.note(commentOf(toRow(value, columns)));
      else if (section === 'events' && line && !line.startsWith(';')) collector.warn('skippedBlock', index + 1);
      collector.advance(index, lines.length);
    }
    return {
      format: /^v4\.00$/i.test(header.get('ScriptType') ?? '') || /^\[V4 Styles\]/im.test(text) ? 'ssa' : 'ass',
      cues: collector.cues,
      language: languageTag(header.get('Language')),
      metadata: Object.fromEntries(header),
    };
  },
};

function columnsOf(formatLine: string): string[] {
  const names = formatLine.toLowerCase().split(',', MAX_COLUMNS);
  return names.map((name) => name.trim());
}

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

/** The older SSA numbers its alignments differently, so they are ignored. */
function toStyle({ name, bold, italic, underline, alignment }: Row, section: string): [string | undefined, Style] {
  const textStyles = { b: Boolean(Number(bold)), i: Boolean(Number(italic)), u: Boolean(Number(underline)) };
  const keypadNumber = Number(alignment) || undefined;
  return [name, { textStyles, alignment: section === 'v4+ styles' ? keypadNumber : undefined }];
}

function commentOf({ text = '' }: Row): string {
  return assCue({ start: 0, end: 0 }, text, {})?.text ?? '';
}

function readEvent(row: Row, styles: ReadonlyMap<string | undefined, Style>, line: number, collector: Collector): void {
  const span = { start: clockSeconds(row.start ?? ''), end: clockSeconds(row.end ?? '') };
  const { textStyles = {}, alignment } = styles.get(row.style?.replace(/^\*/, '')) ?? {};
  if (Number.isNaN(span.start + span.end)) collector.warn('badTiming', line);
  else if (row.text === undefined) collector.warn('skippedBlock', line);
  else
    collector.add(withAlignment(assCue(span, row.text, textStyles, row.name ?? row.actor), row.text, alignment), line);
}
