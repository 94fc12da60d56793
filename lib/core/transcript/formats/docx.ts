import type { XmlElement } from '@rgrove/parse-xml';
import type { Collector } from '../collector';
import { decode } from '../encoding/detect';
import { childElements, localName, parseDocument } from '../syntax/xml';
import { unzipEntry } from '../syntax/zip';
import { readProse } from '../text/prose';
import type { Parsed } from './reader';
import { srt } from './srt';
import { vtt } from './vtt';

const MAIN_PART = /^word\/document\d*\.xml$/;
const CHARACTERS = new Map(Object.entries({ tab: '\t', br: '\n', cr: '\n', noBreakHyphen: '-' }));
/** Elements to skip: tab stops, deleted or moved text, ruby annotations, and the second copy of a text box. */
const SKIPPED_ELEMENTS = new Set(['pPr', 'del', 'moveFrom', 'rt', 'Fallback']);

/** Returns undefined for an archive that is not a Word document. */
export function readDocx(bytes: Uint8Array, collector: Collector): Parsed | undefined {
  const part = unzipEntry(bytes, MAIN_PART);
  if (!part) return undefined;
  const text = textOf(parseDocument(decode(part, {}).text, 'p'));
  // Meeting services and translators put whole caption files into documents.
  const captions = [vtt, srt].find(({ detect }) => detect(text))?.parse(text, collector, {});
  return { ...(captions ?? readProse(text.split('\n'), collector, { isWrapped: false })), format: 'docx' };
}

/** Returns a line for each paragraph, and for each row of a table. */
function textOf(element: XmlElement): string {
  const name = localName(element.name);
  if (name === 't') return element.text;
  if (SKIPPED_ELEMENTS.has(name)) return '';
  const parts = childElements(element).map(textOf);
  if (name === 'tr') {
    const cells = parts.map((cell) => cell.trim()).filter(Boolean);
    return `${cells.join('\t')}\n`;
  }
  return CHARACTERS.get(name) ?? parts.join('') + (name === 'p' ? '\n' : '');
}
