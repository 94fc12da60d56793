import { expect, test } from 'vitest';
import { applyEdits, editsInForce, timingOf } from '@/lib/core/editing/history';
import { clip, correction, cuesOf, openMediaStore, put, rewrite, save, stored } from '@/test/unit/support/storage';

/** Two panels that know the same records save one after the other, and neither has been notified of the other's change. */
async function race(before, first, second) {
  await save('media', ...before);
  const stores = [await openMediaStore({ isIsolated: true }), await openMediaStore({ isIsolated: true })];
  for (const change of first) await stores[0].save('media', [change]);
  for (const change of second) await stores[1].save('media', [change]);
  return stored();
}

test('two panels that change one clip keep both changes, in two clips if they clash', async () => {
  const edit = (id, more) => put('clips', clip(id, { changedAt: 2, ...more }));
  const { clips, choices } = await race(
    [put('clips', clip('a')), put('clips', clip('b'))],
    [edit('a', { title: 'Moon' }), edit('b', { note: 'First' }), put('choices', { id: 'choices', trackId: 'de' })],
    [edit('a', { note: 'Ask' }), edit('b', { note: 'Second' }), put('choices', { id: 'choices', secondTrackId: 'en' })],
  );
  expect(clips.map(({ title, note }) => `${title} ${note}`)).toEqual(['Moon Ask', 'b First', 'b Second']);
  expect(choices).toEqual([{ id: 'choices', trackId: 'de', secondTrackId: 'en' }]);
});

const ORIGINAL = { id: 'track', cues: cuesOf('a', 'b', 'c') };
const remove = (at) => ({ kind: 'replace', at, count: 1, cues: [] });
const shift = { kind: 'retime', timing: { offset: 2, scale: 1 } };

test.each([
  ['other cues', [[rewrite(0, { text: 'A' })]], [[rewrite(2, { text: 'C' })]], 'A b C'],
  ['cues that have moved', [[remove(0)]], [[rewrite(1, { text: 'B' })]], 'B c'],
  ['other parts of one cue', [[rewrite(1, { text: 'B' })]], [[rewrite(1, { text: 'b', speaker: 'Jo' })]], 'a JoB c'],
  ['the same part', [[rewrite(1, { text: 'B1' })]], [[rewrite(1, { text: 'B2' })]], 'a B1 B2 c'],
  ['the same way', [[rewrite(1, { text: 'B' })]], [[rewrite(1, { text: 'B' })]], 'a B c'],
  ['a cue that the other deletes', [[rewrite(1, { text: 'B' })]], [[remove(1)]], 'a B c'],
  [
    'by typing on',
    [[rewrite(0, { text: 'A' })]],
    [[rewrite(2, { text: 'c1' })], [rewrite(2, { text: 'c12' })]],
    'A b c12',
  ],
  ['and taking it back', [[rewrite(0, { text: 'A' })]], [[rewrite(2, { text: 'C' })], []], 'A b c'],
  ['text and timing', [[rewrite(0, { text: 'A' })]], [[shift]], 'A b c', 2],
])('two panels that correct %s lose nothing', async (_, first, second, text, offset = 0) => {
  const saves = (histories) => histories.map((steps) => put('corrections', correction(steps)));
  const { corrections } = await race([put('originals', ORIGINAL)], saves(first), saves(second));
  const inForce = editsInForce(corrections[0]);
  const texts = applyEdits(ORIGINAL.cues, inForce).map((cue) => (cue.speaker ?? '') + cue.text);
  expect([texts.join(' '), timingOf(inForce).offset]).toEqual([text, offset]);
});
