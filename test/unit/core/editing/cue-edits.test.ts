import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { joinCues, splitCue, withSpan, withText } from '@/lib/core/editing/cue-edits';
import { CUE, wordsOf } from './support';

const plain = (nodes) =>
  nodes.map((node) => (typeof node === 'string' ? node : node.tag === 'rt' ? '' : plain(node.children))).join('');

describe('a cue', () => {
  test('keeps its style and word times through a correction', () => {
    const cue = withText(CUE, 'The tide is out');
    expect(wordsOf(cue)).toEqual(['0 The', '1 tide', '2 is', '3 out']);
    expect(cue.markup).toContainEqual({ tag: 'i', children: ['tide'] });
    expect(wordsOf(withText(CUE, 'The neap tide is out'))).toEqual(['0 The', '1 neap tide', '2 is', '3 out']);
  });

  test('has markup and words that agree with its text, whatever is typed', () => {
    const property = fc.property(
      fc.nat(15),
      fc.nat(6),
      fc.string({ unit: fc.constantFrom('a', 'e', ' ', 'T', '\n'), maxLength: 6 }),
      (at, removed, typed) => {
        const cue = withText(CUE, `${CUE.text.slice(0, at)}${typed}${CUE.text.slice(at + removed)}`);
        expect(plain(cue.markup ?? [cue.text])).toBe(cue.text);
        expect(cue.text).toMatch(new RegExp((cue.words ?? []).map(({ text }) => text).join('[^]*')));
      },
    );
    fc.assert(property, { seed: 4, numRuns: 1000 });
  });

  test('splits at the next word’s time, and merges back', () => {
    const [head, tail] = splitCue(CUE, 8);
    expect([head.text, head.end, tail.text, tail.start]).toEqual(['The tied', 2, 'is out', 2]);
    expect(joinCues(head, tail)).toMatchObject({ start: 0, end: 4, text: CUE.text, words: CUE.words });
  });

  test('stretches its words with it', () => {
    expect(wordsOf(withSpan(CUE, { start: 10, end: 18 }))).toEqual(['10 The', '12 tied', '14 is', '16 out']);
  });

  test('refuses what would leave it empty or backward', () => {
    expect(() => withText(CUE, ' \n')).toThrow('emptyCue');
    expect(() => splitCue(CUE, 0)).toThrow('nothingToSplit');
    expect(() => withSpan(CUE, { start: 5, end: 5 })).toThrow('endNotAfterStart');
  });
});
