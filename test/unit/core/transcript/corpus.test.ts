import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readTranscript } from '@/lib/core/transcript/read';
import { failureOf } from '@/test/unit/support/transcripts';

interface Expected {
  format: string;
  encoding: string | null;
  cues: number | null;
  words: number | null;
  first: { start: number; text: string } | null;
  last: { end: number } | null;
}

const CORPUS = join(import.meta.dirname, '../../../../../shared/corpus');
const INDEX = join(CORPUS, 'expected.json');

/** The corpus counts the blank cues of the conformance files, and the reader drops them. */
const BLANK_CUES: Partial<Record<string, number>> = {
  'webvtt-conformance/cue-text-entities.vtt': 3,
  'webvtt-conformance/cue-text-tags.vtt': 8,
  'webvtt-conformance/cue-text-timestamps.vtt': 6,
};
/** A browser finds no cue in this file, so it is parsed leniently. */
const READ_LENIENTLY = 'webvtt-conformance/timings-garbage.vtt';
/** The corpus goes by the file's name. The content says `v4.00+`, which is ASS. */
const MISNAMED: Partial<Record<string, string>> = { 'ass/astisub-example-out-v4plus.ssa': 'ass' };
/** This file's only event has no text. */
const ALL_BLANK = 'ass/pysubs2-subtitle_with_attached_images_aegisub.ass';
/** One of this file's four words is not in the segment's text, where the model wants every word to be. */
const STRAY_WORDS: Partial<Record<string, number>> = { 'speech-to-text/whisperx-untimed-word.json': 1 };
/** What the files without a first cue hold instead. */
const WITHOUT_TIMES: Partial<Record<string, { paragraphs: number; opening?: string; links?: number }>> = {
  'documents/avalon-chunk_test.docx': { paragraphs: 50, opening: 'DAVID CROCKETT.' },
  'documents/ramp-volleyball.txt': { paragraphs: 5, opening: '[DISCLAIMER: machine-generated transcript]' },
  'iiif/ramp-lunchroom_manners.json': { paragraphs: 0, links: 2 },
  'iiif/ramp-volleyball-for-boys.json': { paragraphs: 0, links: 1 },
};

const bytesOf = (file: string): Uint8Array => readFileSync(join(CORPUS, file));

function checkFile(file: string, expected: Expected): void {
  if (expected.cues === 0 || file === ALL_BLANK) {
    expect(['empty', 'noCues', 'unknownFormat']).toContain(failureOf(bytesOf(file)).code);
    return;
  }
  // These files hold lists of letters, not language, so no detector could tell their encodings.
  const options = file.includes('/juvo-') ? { encoding: expected.encoding ?? undefined } : {};
  const { format, encoding, cues, untimed, links } = readTranscript(bytesOf(file), options);
  expect({ format, encoding }).toEqual({
    format: MISNAMED[file] ?? expected.format,
    encoding: expected.encoding ?? '',
  });
  if (!expected.first) {
    expect({ paragraphs: cues.length, opening: cues[0]?.text, links: links?.length }).toEqual(WITHOUT_TIMES[file]);
    expect(untimed ?? false).toBe(cues.length > 0);
    return;
  }
  if (expected.cues !== null) expect(cues).toHaveLength(expected.cues - (BLANK_CUES[file] ?? 0));
  const words = cues.flatMap((cue) => cue.words ?? []);
  if (expected.words !== null) expect(words).toHaveLength(expected.words - (STRAY_WORDS[file] ?? 0));
  const isWordList = expected.cues === null && file.startsWith('speech-to-text/');
  const text = isWordList ? words[0]?.text : cues[0]?.text.replaceAll('\n', ' ');
  expect({ start: cues[0]?.start, text }).toEqual(expected.first);
  if (expected.last) expect(cues.at(-1)?.end).toBe(expected.last.end);
}

describe('the public corpus', () => {
  if (!existsSync(INDEX)) {
    test('is read in place', ({ skip }) => skip('There is no corpus at ../shared/corpus.'));
    return;
  }
  const index: Record<string, Expected> = JSON.parse(readFileSync(INDEX, 'utf8'));

  test('has expected values for every file', () => {
    const folders = readdirSync(CORPUS, { withFileTypes: true }).filter((entry) => entry.isDirectory());
    const files = folders.flatMap(({ name }) => readdirSync(join(CORPUS, name)).map((file) => `${name}/${file}`));
    expect(files.sort()).toEqual(Object.keys(index).sort());
  });

  test.each(Object.entries(index).filter(([file]) => file !== READ_LENIENTLY))('%s', checkFile);

  test(READ_LENIENTLY, () => {
    expect(readTranscript(bytesOf(READ_LENIENTLY)).warnings[0]).toEqual({ code: 'lenient', detail: 'WebVTT' });
  });
});
