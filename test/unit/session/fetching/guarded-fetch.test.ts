import { expect, onTestFinished, test, vi } from 'vitest';
import { guardedFetch } from '@/lib/session/fetching/guarded-fetch';

const listeners = vi.hoisted(() => new Set());

vi.mock('webextension-polyfill', () => ({
  default: {
    runtime: { getPlatformInfo: async () => ({}) },
    webRequest: {
      onHeadersReceived: {
        addListener: (listener) => listeners.add(listener),
        removeListener: (listener) => listeners.delete(listener),
      },
    },
  },
}));

test('a redirect that the browser has not reported is requested again', async () => {
  const [from, to] = ['https://course.test/cues.vtt', 'https://cdn.test/cues.vtt'];
  const requested = [];
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers().unstubAllGlobals());
  vi.stubGlobal('fetch', async ({ href }) => {
    requested.push(href);
    if (href === to) return new Response('Cues');
    const details = { url: from, responseHeaders: [{ name: 'Location', value: to }] };
    if (requested.length > 1) for (const listener of listeners) listener(details);
    return { type: 'opaqueredirect' };
  });
  const fetching = guardedFetch(from, {}, { url: from, sharesCookies: true }, new AbortController().signal);
  await vi.runAllTimersAsync();
  expect([(await fetching).url, requested, listeners.size]).toEqual([to, [from, from, to], 0]);
});
