import type { Collector } from '../collector';
import { endsSentence } from '../plain-text';
import { refuse } from '../refuse';
import { parseJsonDocument } from '../syntax/json';
import { parseDocument, rootName } from '../syntax/xml';
import { readProse } from '../text/prose';
import type { Parsed } from './reader';

const HEAD_LENGTH = 4096;
const JSON_MEMBER = /"\w+"\s*:\s*[\d"[{]/g;
const CAPTION_XML = /<\?xml\s|<(?:p|text)\s[^<>]{0,200}\b(?:begin|start|t)="/;
/** RTF, MicroDVD, SCC and playlists would read as gibberish. */
const OTHER_FORMAT = /^\s*(?:\{\\rtf|\{\d+\}\{\d*\}|Scenarist_SCC|#EXTM3U)/;
/** A very short text, such as a server's "Not Found", which is not a transcript. */
const FEW_WORDS = /^[!-~]{1,16}(?: [!-~]{1,16}){0,2}$/;

/** Reads as prose what no other reader detects, unless it is a damaged or unknown structured format. */
export function readTxt(text: string, collector: Collector): Parsed {
  const head = text.slice(0, HEAD_LENGTH);
  const isXml = CAPTION_XML.test(head) || (rootName(head) !== undefined && /<\/|\/>|><|="/.test(head));
  const isJson = (head.match(JSON_MEMBER)?.length ?? 0) >= 3;
  // Parsing throws a more precise failure if the file is damaged.
  if (isXml) parseDocument(text, '');
  else if (isJson) parseJsonDocument(text);
  if (isXml || isJson || OTHER_FORMAT.test(head)) refuse('unknownFormat');
  const prose = readProse(text.split('\n'), collector, { isWrapped: true });
  if (prose.untimed && FEW_WORDS.test(text.trim()) && !endsSentence(text.trim())) refuse('unknownFormat');
  return { format: 'txt', ...prose };
}
