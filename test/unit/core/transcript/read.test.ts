import { describe, expect, test } from 'vitest';
import type { ReadErrorCode } from '@/lib/core/transcript/model';
import { LIMITS } from '@/lib/core/util/limits';
import { failureOf, fixture, read, rowsOf, warningsOf } from '@/test/unit/support/transcripts';

const CUE = '00:01.000 --> 00:02.000\n';
const nested = (open: string, depth: number, close = ''): string => `${open.repeat(depth)}x${close.repeat(depth)}`;

test.each([
  ['lecture.vtt', 'vtt'],
  ['lecture.srt', 'srt'],
  ['lecture.json3', 'youtube-json3'],
  ['lecture.ttml', 'ttml'],
  ['lecture.sbv', 'sbv'],
  ['lecture.ass', 'ass'],
  ['lecture.ssa', 'ssa'],
  ['lecture.srv1', 'youtube-srv1'],
  ['lecture.srv3', 'youtube-srv3'],
])('%s is recognised by its content', (name, format) => {
  const transcript = read(fixture(name));
  expect(transcript).toMatchObject({ format, encoding: 'utf-8', warnings: [] });
  expect(rowsOf(transcript)).toEqual([
    [1, 3.5, 'Grüße aus Köln!'],
    [3.5, 6, 'Salz & Pfeffer,\nschön gemahlen.'],
  ]);
  expect(transcript.cues[0]?.markup).toEqual(['Grüße aus ', { tag: 'i', children: ['Köln'] }, '!']);
});

test.each(['lecture.srt', 'talk.list.json'])('%s reads the same inside a Markdown fence', (name) => {
  expect(read(`\`\`\`text\n${fixture(name)}\`\`\`\n`)).toEqual(read(fixture(name)));
});

test('the file’s language comes before the track’s', () => {
  expect(read(fixture('lecture.vtt'), { language: 'fr' }).language).toBe('de');
  expect(read(fixture('lecture.ttml'), { language: 'fr' }).language).toBe('de');
  expect(read(fixture('lecture.srt'), { language: 'fr' }).language).toBe('fr');
});

test('warnings past the twentieth are counted', () => {
  const warnings = warningsOf(read(`WEBVTT\n\n${CUE}good\n\n${'stray\n\n'.repeat(50)}`));
  expect(warnings.slice(19)).toEqual(['skippedBlock 44', 'more 30']);
});

test.each([
  ['WebVTT', `WEBVTT\n\n${`${CUE}${'tide '.repeat(40)}\n\n`.repeat(3000)}`],
  ['JSON', JSON.stringify(Array(3000).fill({ start: 0, end: 1, text: 'tide '.repeat(40) }))],
  ['text', `${'tide '.repeat(40)}\n`.repeat(3000)],
])('large %s reports rising progress', (_name, source) => {
  const shares: number[] = [];
  read(source, { onProgress: (share) => shares.push(share) });
  expect(shares).toEqual([...new Set(shares)].sort((a, b) => a - b));
  expect(shares.length).toBeGreaterThan(40);
  expect(shares.length).toBeLessThanOrEqual(50);
  expect(shares.at(-1)).toBeLessThanOrEqual(1);
});

test('a small file reports no progress', () => {
  const shares: number[] = [];
  read(fixture('lecture.srt'), { onProgress: (share) => shares.push(share) });
  expect(shares).toEqual([]);
});

describe('unusable input', () => {
  const inputs: Record<Exclude<ReadErrorCode, 'unknownEncoding'>, (string | Uint8Array)[]> = {
    empty: ['', '\ufeff \r\n'],
    html: ['<!DOCTYPE html><p>Sign in', `<!-- proxy -->\n<HTML><pre>\n${CUE}text</pre>`],
    pdf: ['%PDF-1.7\n'],
    binary: [
      `PK\x03\x04\x0a\0\0\0\0\0a.srt\n${`${CUE}stored\n\n`.repeat(40)}`,
      '\0\0\0\x18ftypmp42\0\0\0\0',
      new Uint8Array(99),
    ],
    unknownFormat: ['Not Found', '{\\rtf1 Some notes.}', '{"error": 403}', '<rss></rss>'],
    noCues: ['WEBVTT\n', `1\n${CUE}\n`, '{"events": []}', '<tt/>'],
    malformed: [
      '{"events": [{"tStartMs": 0',
      '<tt><body></tt>',
      '<captions><line>',
      'Title\n<tt><p begin="1s">x</p></tt>',
    ],
    tooLarge: [new Uint8Array(LIMITS.transcriptBytes + 1)],
    tooManyCues: [
      `WEBVTT\n\n${`${CUE}x\n\n`.repeat(LIMITS.cues + 1)}`,
      `<tt>${'<p>x</p>'.repeat(LIMITS.cues + 1)}</tt>`,
    ],
    tooDeep: [
      `WEBVTT\n\n${CUE}${nested('<b>', LIMITS.nesting + 1)}`,
      `${CUE}${nested('<i>', LIMITS.nesting + 1)}`,
      `<tt>${nested('<div>', 100_000, '</div>')}</tt>`,
      `{"wireMagic": ${nested('[', 100_000, ']')}}`,
    ],
  };

  test.each(Object.entries(inputs))('is refused as %s', (code, samples) => {
    expect(samples.map((sample) => failureOf(sample).code)).toEqual(samples.map(() => code));
  });

  test('an unknown encoding is named', () => {
    expect(failureOf(`${CUE}x`, { encoding: 'morse' })).toMatchObject({ code: 'unknownEncoding', detail: 'morse' });
    expect(failureOf(Uint8Array.of(0xff, 0xfe, 0, 0, 0x31, 0, 0, 0)).detail).toBe('UTF-32');
  });
});

test('nesting up to the limit is read', () => {
  expect(read(`WEBVTT\n\n${CUE}${nested('<b>', LIMITS.nesting)}`).cues).toHaveLength(1);
  expect(read(`<tt><p>${nested('<span>', LIMITS.nesting - 2, '</span>')}</p></tt>`).cues).toHaveLength(1);
});
