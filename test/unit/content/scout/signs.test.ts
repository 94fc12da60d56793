import { expect, test } from 'vitest';
import { mayBePlayerMessage } from '@/lib/content/scout/signs';

const large = 'x'.repeat(20_000);

test.each([
  ['an event', { event: 'ready' }, true],
  ['a method, as JSON text', '{"method":"ready"}', true],
  ['another shape', { type: 'resize' }, false],
  ['a large object', { event: 'update', data: [{ large }] }, false],
  ['a large text', JSON.stringify({ event: 'update', large }), false],
  ['a large buffer', { method: 'draw', pixels: new ArrayBuffer(20_000) }, false],
])('whether the scout keeps %s for a bridge that may come', (_, message, isKept) => {
  expect(mayBePlayerMessage(message)).toBe(isKept);
});
