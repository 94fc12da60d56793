import { analyse } from 'chardet';
import { primaryLanguage } from '@/lib/core/util/languages';
import { ALPHABETS, type Alphabet } from './alphabets';
import { decodeAs, encodingName } from './text-decoder';

export interface LanguageHints {
  language?: string;
  userLanguages?: readonly string[];
}

const SAMPLE_BYTES = 8192;
const LINE_FEED = 0x0a;

/** Points that are added to the 100 that a text earns by being spelled wholly in one alphabet. */
const WEIGHT = { fullConfidence: 50, trackLanguage: 30, userLanguage: 12 };

/** chardet names the ISO page unless it sees a byte that only the Windows page has. */
const SAME_LETTERS: Partial<Record<string, string>> = {
  'windows-1250': 'iso-8859-2',
  'windows-1253': 'iso-8859-7',
  'windows-1255': 'iso-8859-8',
  gbk: 'gb18030',
};

/** Patterns that are rare in real writing but common in text that was decoded with the wrong code page. */
const ODDITIES = new RegExp(
  [
    /(?<=\p{Ll})(?![A-Z])\p{Lu}/u, // a capital inside a word
    /(?<=[À-ž]{2})[À-ž]/u, // three accented letters in a row
    /(?<=[a-z])[\u0370-\u0e7f]|[\u0370-\u0e7f](?=[a-z])/u, // two scripts in one word
    /(?<=[A-Za-z])[一-鿿](?=[\s.,!?])|[一-鿿가-힣](?=[a-z])/u, // an ideograph inside a Latin word
    /(?<=\p{L})[¡¿£©®°½¼¾](?=\p{L})/u, // a symbol inside a word
    /[ךםןףץς](?=\p{L})/u, // a final form that is not final
  ]
    .map((pattern) => pattern.source)
    .join('|'),
  'gu',
);

/**
 * chardet needs a few sentences, and a caption file may hold a single word beyond ASCII. So each candidate is also
 * judged by whether it spells the text in the alphabet of one language.
 */
export function guessCodePage(bytes: Uint8Array, hints: LanguageHints): string {
  const sample = linesBeyondAscii(bytes);
  const confidence = chardetConfidence(sample);
  let best = { encoding: 'windows-1252', score: -Infinity };
  for (const alphabet of ALPHABETS) {
    for (const encoding of alphabet.encodings.filter(encodingName)) {
      const statistics = confidence.get(encoding) ?? confidence.get(SAME_LETTERS[encoding] ?? '') ?? 0;
      const score =
        100 * spellingScore(decodeAs(sample, encoding), alphabet) +
        WEIGHT.fullConfidence * statistics +
        hintPoints(alphabet, hints);
      if (score > best.score) best = { encoding, score };
    }
  }
  return best.encoding;
}

/** Samples only the lines with non-ASCII bytes, since timing lines and tags would drown the statistics. */
function linesBeyondAscii(bytes: Uint8Array): Uint8Array {
  const sample = new Uint8Array(SAMPLE_BYTES);
  let length = 0;
  let lineStart = 0;
  for (let at = 0; at < bytes.length && length < SAMPLE_BYTES; at++) {
    const byte = bytes[at] ?? 0;
    if (byte === LINE_FEED) lineStart = at + 1;
    if (byte < 0x80) continue;
    const from = Math.max(lineStart, at - 80);
    const chunk = bytes.subarray(from, from + SAMPLE_BYTES - length);
    const line = chunk.subarray(0, chunk.indexOf(LINE_FEED) + 1 || chunk.length);
    sample.set(line, length);
    length += line.length;
    lineStart = from + line.length;
    at = lineStart - 1;
  }
  return sample.subarray(0, length);
}

/** Returns a confidence from 0 to 1 for each encoding that chardet considers. */
function chardetConfidence(sample: Uint8Array): Map<string | undefined, number> {
  const fromWorstToBest = analyse(sample).toReversed();
  return new Map(fromWorstToBest.map(({ name, confidence }) => [encodingName(name), confidence / 100]));
}

/** Returns the share of the non-ASCII characters that belong to the alphabet and stand in a likely place. */
function spellingScore(text: string, alphabet: Alphabet): number {
  const beyondAscii = text.replace(/\p{ASCII}+/gu, '');
  const fitting = beyondAscii.match(alphabet.characters)?.length ?? 0;
  const odd = text.match(ODDITIES)?.length ?? 0;
  return (fitting - odd) / Math.max(1, beyondAscii.length);
}

function hintPoints({ languages }: Alphabet, { language, userLanguages = [] }: LanguageHints): number {
  const isWrittenIn = (tag: string): boolean => languages.includes(primaryLanguage(tag));
  if (language && isWrittenIn(language)) return WEIGHT.trackLanguage;
  return userLanguages.some(isWrittenIn) ? WEIGHT.userLanguage : 0;
}
