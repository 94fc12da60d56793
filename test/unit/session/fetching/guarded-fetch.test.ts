import { expect, onTestFinished, test, vi } from 'vitest';
import { guardedFetch } from '@/lib/session/fetching/guarded-fetch';

const listeners = vi.hoisted(() => new Set());

vi.mock('webextension-polyfill', () => {
  const event = {
    addListener: (listener) => listeners.add(listener),
    removeListener: (listener) => listeners.delete(listener),
  };
  const webRequest = { onHeadersReceived: event, onBeforeRedirect: event, onResponseStarted: event };
  return { default: { runtime: { getPlatformInfo: async () => ({}) }, webRequest } };
});

const report = (details) => {
  for (const listener of listeners) listener(details);
};

/** Fetches through a stand-in for the network, and returns the outcome with the requests that were made. */
async function fetchWith(respond, url, pageUrl) {
  const requested = [];
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers().unstubAllGlobals());
  vi.stubGlobal('fetch', async ({ href }, { method = 'GET' }) => {
    requested.push(`${method} ${href}`);
    return respond(href, method, requested.length);
  });
  const fetching = guardedFetch(
    url,
    {},
    { url: pageUrl, networkUrl: pageUrl, sharesCookies: true },
    new AbortController().signal,
  );
  const outcome = fetching.then(
    ({ url }) => url,
    ({ code }) => code,
  );
  await vi.runAllTimersAsync();
  expect(listeners.size).toBe(0);
  return [await outcome, requested];
}

const resolving = (ipOf) => (url, method) => {
  report({ url, ip: ipOf(new URL(url).hostname, method) });
  return new Response('Cues');
};

test('a redirect that the browser has not reported is requested again', async () => {
  const [from, to] = ['https://course.test/cues.vtt', 'https://course.test/moved.vtt'];
  const respond = (url, _method, count) => {
    if (count > 1)
      report({ url, ip: '93.184.216.34', responseHeaders: url === from ? [{ name: 'Location', value: to }] : [] });
    return url === to ? new Response('Cues') : { type: 'opaqueredirect' };
  };
  expect(await fetchWith(respond, from, from)).toEqual([to, [from, from, to].map((url) => `GET ${url}`)]);
});

test.each(['192.168.1.1', '127.0.0.1', 'fd00::1', '::ffff:10.0.0.1'])(
  'a public name for %s is not sent the page’s URL',
  async (ip) => {
    const host = `n${ip.replace(/\W/g, '')}.test`;
    const respond = resolving((name) => (name === host ? ip : '93.184.216.34'));
    const [outcome, requested] = await fetchWith(respond, `https://${host}/reboot`, 'https://public.test/');
    expect([outcome, requested.filter((request) => request.includes('reboot'))]).toEqual(['forbiddenAddress', []]);
  },
);

test('the response is dropped if a name resolves to a private address only after the probe', async () => {
  const respond = resolving((name, method) =>
    name === 'shifty.test' && method === 'GET' ? '10.0.0.1' : '93.184.216.34',
  );
  expect((await fetchWith(respond, 'https://shifty.test/a.vtt', 'https://public.test/'))[0]).toBe('forbiddenAddress');
});

test('an intranet’s page may reach the intranet, but not this computer', async () => {
  const respond = resolving((name) => (name === 'here.test' ? '127.0.0.1' : '10.1.2.3'));
  expect((await fetchWith(respond, 'https://media.campus.test/a.vtt', 'https://lms.campus.test/'))[0]).toBe(
    'https://media.campus.test/a.vtt',
  );
  expect((await fetchWith(respond, 'https://here.test/a.vtt', 'https://lms.campus.test/'))[0]).toBe('forbiddenAddress');
});

test('a server that does not answer the probe is not sent the page’s URL', async () => {
  const respond = (url, method) =>
    method === 'HEAD' ? Promise.reject(new TypeError()) : resolving(() => '10.0.0.1')(url, method);
  expect(await fetchWith(respond, 'https://mute.test/reboot', 'https://public.test/')).toEqual([
    'unreachable',
    ['HEAD https://mute.test/'],
  ]);
});
