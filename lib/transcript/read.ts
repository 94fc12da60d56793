import { LIMITS } from '@/lib/limits';
import { Collector } from './collector';
import { byStart } from './cue-times';
import { decode } from './encoding/detect';
import { READERS } from './formats';
import type { Transcript } from './model';
import { refuse } from './refuse';
import { isHtml, nonTextKind, withoutPadding } from './unusable';

export interface ReadOptions {
  /** The language of the track. It helps to guess a legacy encoding, and stands in where the file names none. */
  language?: string;
  /** The languages that the user reads: a weaker hint at the encoding. */
  userLanguages?: readonly string[];
  /** A WHATWG label that takes the place of detection. */
  encoding?: string;
}

/**
 * Reads a caption file of any known format and encoding, by its content alone.
 * @throws Failure with a `ReadErrorCode`, and nothing else.
 */
export function readTranscript(bytes: Uint8Array, options: ReadOptions = {}): Transcript {
  if (bytes.length > LIMITS.transcriptBytes) refuse('tooLarge');
  const nonText = nonTextKind(bytes);
  if (nonText) refuse(nonText);

  const { text: raw, encoding, isGuess } = decode(bytes, options);
  const text = normalise(raw);
  if (!/\S/.test(text)) refuse('empty');
  if (isHtml(text)) refuse('html');
  const reader = READERS.find(({ detect }) => detect(text)) ?? refuse('unknownFormat');

  const found = new Collector();
  if (isGuess) found.warn('guessedEncoding', encoding);
  const { cues, language = options.language } = reader.parse(text, found);
  if (cues.length === 0) refuse('noCues');
  return {
    format: reader.format,
    encoding,
    ...(language && { language }),
    cues: cues.sort(byStart),
    warnings: found.warnings,
  };
}

/** Files that were joined have byte-order marks in the middle. NUL becomes U+FFFD, as in a browser. */
function normalise(text: string): string {
  return withoutPadding(text)
    .replaceAll('\r\n', '\n')
    .replaceAll('\r', '\n')
    .replaceAll('\ufeff', '')
    .replaceAll('\0', '\ufffd');
}
