import { describe, expect, test } from 'vitest';
import { applyEdits, editsInForce, NO_HISTORY, withEdit } from '@/lib/core/editing/history';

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
