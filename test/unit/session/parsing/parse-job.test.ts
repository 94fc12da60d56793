import { expect, test } from 'vitest';
import { openingOf, parseOnThisThread } from '@/lib/session/parsing/parse-job';
import { numberedCues, vtt } from '@/test/harness/markup';

test('the opening of a large file is its first cues, whole, and other formats have none', () => {
  const rows = numberedCues(10_000).map(([start, end, text]) => [start, end, `Çà ${text}`]);
  const bytes = Buffer.from(vtt(rows));
  const opening = openingOf(bytes, {});
  expect(opening.length).toBeGreaterThan(100);
  expect(opening).toEqual(parseOnThisThread(bytes, {}).cues.slice(0, opening.length));
  const json = JSON.stringify({ segments: rows.map(([start, end, text]) => ({ start, end, text })) });
  expect([openingOf(Buffer.from(json), {}), openingOf(bytes.subarray(0, 20_000), {})]).toEqual([undefined, undefined]);
});
