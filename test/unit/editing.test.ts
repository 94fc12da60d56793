import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { merged, split, withSpan, withText } from '@/lib/core/editing/cue-edits';
import { applyEdits, editsInForce, NO_HISTORY, withEdit } from '@/lib/core/editing/history';
import { fitted, retimed, shownTime, writtenTime } from '@/lib/core/editing/timing';
import { cueFrom } from '@/lib/core/transcript/cue-text';

const CUE = cueFrom({ start: 0, end: 4 }, 'The <00:00:01.000><i>tied</i> <00:00:02.000>is <00:00:03.000>out');
const wordsOf = ({ words }) => words.map(({ start, text }) => `${start} ${text}`);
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
    const [head, tail] = split(CUE, 8);
    expect([head.text, head.end, tail.text, tail.start]).toEqual(['The tied', 2, 'is out', 2]);
    expect(merged(head, tail)).toMatchObject({ start: 0, end: 4, text: CUE.text, words: CUE.words });
  });

  test('stretches its words with it', () => {
    expect(wordsOf(withSpan(CUE, { start: 10, end: 18 }))).toEqual(['10 The', '12 tied', '14 is', '16 out']);
  });

  test('refuses what would leave it empty or backward', () => {
    expect(() => withText(CUE, ' \n')).toThrow('emptyCue');
    expect(() => split(CUE, 0)).toThrow('nothingToSplit');
    expect(() => withSpan(CUE, { start: 5, end: 5 })).toThrow('endNotAfterStart');
  });
});

describe('a history', () => {
  const cue = (start, text = String(start)) => ({ start, end: start + 1, text });
  const replace = (at, cues, typing) => ({ kind: 'replace', at, count: 1, cues, typing });
  const after = (...edits) => edits.reduce(withEdit, NO_HISTORY);

  test('keeps the cues in order, and the original as it was', () => {
    const original = Object.freeze([cue(0), cue(5), cue(10)]);
    expect(applyEdits(original, [replace(0, [cue(7, 'moved')])]).map(({ text }) => text)).toEqual(['5', 'moved', '10']);
  });

  test('folds a run of keystrokes, and drops what was undone when a new edit comes', () => {
    const history = after(
      replace(0, [cue(0, 'a')], 'run'),
      replace(0, [cue(0, 'ab')], 'run'),
      replace(1, [cue(5, 'c')]),
    );
    expect(history.done).toBe(2);
    expect(withEdit({ ...history, done: 1 }, { kind: 'restore' }).edits.map(({ kind }) => kind)).toEqual([
      'replace',
      'restore',
    ]);
  });

  test('has nothing in force after a restore, which can itself be undone', () => {
    const history = after(replace(0, []), { kind: 'restore' });
    expect([editsInForce(history).length, editsInForce({ ...history, done: 1 }).length]).toEqual([0, 1]);
  });
});

describe('timing', () => {
  test('a fit passes through both lines, and moves words too', () => {
    const timing = fitted({ written: 0, heard: 2 }, { written: 100, heard: 127 });
    expect([shownTime(100, timing), writtenTime(127, timing)]).toEqual([127, 100]);
    expect(wordsOf(retimed([CUE], timing)[0])).toEqual(['2 The', '3.25 tied', '4.5 is', '5.75 out']);
  });

  test('a fit that cannot be right is refused', () => {
    expect(() => fitted({ written: 0, heard: 0 }, { written: 5, heard: 5 })).toThrow('anchorsTooClose');
    expect(() => fitted({ written: 0, heard: 50 }, { written: 100, heard: 10 })).toThrow('implausibleDrift');
  });
});
