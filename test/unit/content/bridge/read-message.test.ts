import { expect, test } from 'vitest';
import { readMessage } from '@/lib/content/bridge/read-message';

const HUGE = 'x'.repeat(1024 * 1024 + 1);
const circular = {};
circular.self = circular;

test('objects and JSON text are read', () => {
  expect([readMessage('{"event":"a"}'), readMessage({ event: 'a' })]).toEqual([{ event: 'a' }, { event: 'a' }]);
});

test.each([
  ['null', null],
  ['a number', 5],
  ['broken JSON', '{"event":'],
  ['oversized text', JSON.stringify({ HUGE })],
  ['an oversized object', { data: [{ HUGE }] }],
  ['a circular object', circular],
])('%s is ignored', (_, data) => {
  expect(readMessage(data)).toBeUndefined();
});

test('a Verona message may be larger', () => {
  expect(readMessage({ type: 'vopStateChangedNotification', HUGE }).type).toBe('vopStateChangedNotification');
});
