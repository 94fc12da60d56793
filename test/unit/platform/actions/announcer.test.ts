import { expect, test, vi } from 'vitest';
import { Announcer } from '@/lib/platform/actions/announcer';
import { pass, useFakeTime } from '@/test/unit/support/fake-time';

useFakeTime();

test('a burst of actions announces the last one’s phrase, however late the first ends', async () => {
  const say = vi.fn();
  const announcer = new Announcer(say);
  announcer.tell(new Promise((resolve) => setTimeout(resolve, 2000, 'first')));
  for (const phrase of ['second', 'third']) {
    announcer.tell(Promise.resolve(phrase));
    await pass(0.3);
  }
  await pass(5);
  expect(say.mock.calls).toEqual([['third']]);
});
