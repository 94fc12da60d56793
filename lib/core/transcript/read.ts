import { LIMITS } from '@/lib/core/util/limits';
import { Collector } from './collector';
import { byStart } from './cue-times';
import { decode } from './encoding/detect';
import { READERS } from './formats';
import { readDocx } from './formats/docx';
import type { Parsed, ReadHints } from './formats/reader';
import { readTxt } from './formats/txt';
import type { Transcript } from './model';
import { refuse } from './refuse';
import { isZip } from './syntax/zip';
import { isHtml, nonTextKind, withoutPadding } from './unusable';

export interface ReadOptions extends ReadHints {
  /** A WHATWG encoding label that overrides detection. */
  encoding?: string;
  /** Receives a rising share from 0 to 1, at most 50 times, and only for a large file. */
  onProgress?: (share: number) => void;
}

/** Progress is reported from this size up. A smaller file is parsed before anyone could see its progress. */
const MIN_PROGRESS_BYTES = 512 * 1024;

/**
 * Reads a transcript of any known format and encoding, by its content alone.
 * @throws Failure with a `ReadErrorCode`, and nothing else.
 */
export function readTranscript(bytes: Uint8Array, options: ReadOptions = {}): Transcript {
  if (bytes.length > LIMITS.transcriptBytes) refuse('tooLarge');
  const collector = new Collector(bytes.length >= MIN_PROGRESS_BYTES ? options.onProgress : undefined);
  const parsed = isZip(bytes)
    ? { ...(readDocx(bytes, collector) ?? refuse('binary')), encoding: '' }
    : readText(bytes, collector, options);
  const { cues, language = options.language, metadata = {}, links = [], chapters = [], ...rest } = parsed;
  if (cues.length + links.length + chapters.length === 0 && !(options.foundAt && metadata.Title)) refuse('noCues');
  return {
    ...rest,
    ...(language && { language }),
    cues: cues.sort(byStart),
    warnings: collector.warnings,
    ...(collector.notes.length > 0 && { notes: collector.notes.sort((a, b) => a.at - b.at) }),
    ...(Object.keys(metadata).length > 0 && { metadata }),
    ...(links.length > 0 && { links }),
    ...(chapters.length > 0 && { chapters: chapters.sort(byStart) }),
  };
}

function readText(bytes: Uint8Array, collector: Collector, options: ReadOptions): Parsed & { encoding: string } {
  const nonText = nonTextKind(bytes);
  if (nonText) refuse(nonText);
  const { text: raw, encoding, isGuess } = decode(bytes, options);
  const text = withoutFence(normalise(raw));
  if (!/\S/.test(text)) refuse('empty');
  if (isHtml(text)) refuse('html');
  if (isGuess) collector.warn('guessedEncoding', encoding);
  const reader = READERS.find(({ detect }) => detect(text));
  return { ...(reader ? reader.parse(text, collector, options) : readTxt(text, collector)), encoding };
}

/**
 * Unifies line ends, and removes the byte-order marks that joined files have in the middle. NUL becomes U+FFFD, as in a
 * browser.
 */
function normalise(text: string): string {
  return withoutPadding(text)
    .replaceAll('\r\n', '\n')
    .replaceAll('\r', '\n')
    .replaceAll('\ufeff', '')
    .replaceAll('\0', '\ufffd');
}

/** Removes the Markdown fence around text from a chat or a wiki. Line ends stay, so that line numbers are right. */
function withoutFence(text: string): string {
  if (!text.startsWith('```')) return text;
  return /^```\w*(\n.*\n)```$/s.exec(text.trimEnd())?.[1] ?? text;
}
