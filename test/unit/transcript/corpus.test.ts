import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { READERS } from '@/lib/transcript/formats';
import { readTranscript } from '@/lib/transcript/read';
import { failureOf } from './support';

interface Expected {
  format: string;
  encoding: string;
  cues: number | null;
  words: number | null;
  first: { start: number; text: string } | null;
  last: { end: number } | null;
}

const CORPUS = join(import.meta.dirname, '../../../../shared/corpus');
const INDEX = join(CORPUS, 'expected.json');

/** The corpus counts the blank cues of the conformance files, and the reader drops them. */
const BLANK_CUES: Partial<Record<string, number>> = {
  'webvtt-conformance/cue-text-entities.vtt': 3,
  'webvtt-conformance/cue-text-tags.vtt': 8,
  'webvtt-conformance/cue-text-timestamps.vtt': 6,
};
/** A browser finds no cue in it, so the lenient reading applies. */
const READ_LENIENTLY = 'webvtt-conformance/timings-garbage.vtt';

const bytesOf = (file: string): Uint8Array => readFileSync(join(CORPUS, file));

function checkFile(file: string, expected: Expected): void {
  if (expected.cues === 0) {
    expect(['empty', 'noCues', 'unknownFormat']).toContain(failureOf(bytesOf(file)).code);
    return;
  }
  // These hold lists of letters, not language, so no detector could tell their encodings.
  const options = file.includes('/juvo-') ? { encoding: expected.encoding } : {};
  const { format, encoding, cues } = readTranscript(bytesOf(file), options);
  expect({ format, encoding }).toEqual({ format: expected.format, encoding: expected.encoding });
  if (expected.cues !== null) expect(cues).toHaveLength(expected.cues - (BLANK_CUES[file] ?? 0));
  if (expected.words !== null) expect(cues.flatMap((cue) => cue.words ?? [])).toHaveLength(expected.words);
  expect({ start: cues[0]?.start, text: cues[0]?.text.replaceAll('\n', ' ') }).toEqual(expected.first);
  expect(cues.at(-1)?.end).toBe(expected.last?.end);
}

describe('the public corpus', () => {
  if (!existsSync(INDEX)) {
    test('is read in place', ({ skip }) => skip('There is no corpus at ../shared/corpus.'));
    return;
  }
  const index: Record<string, Expected> = JSON.parse(readFileSync(INDEX, 'utf8'));
  const readable = Object.entries(index).filter(([, { format }]) => READERS.some((reader) => reader.format === format));

  test.each(readable.filter(([file]) => file !== READ_LENIENTLY))('%s', checkFile);

  test(READ_LENIENTLY, () => {
    expect(readTranscript(bytesOf(READ_LENIENTLY)).warnings[0]).toEqual({ code: 'lenient', detail: 'WebVTT' });
  });
});
