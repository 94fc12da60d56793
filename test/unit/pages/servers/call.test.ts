import { expect, test, vi } from 'vitest';
import { callServer, retryDelay } from '@/lib/pages/servers/call';
import { refusal } from '@/test/doubles/recognisers/openai';
import { serveApi } from '@/test/doubles/recognisers/shared';
import { reply } from '@/test/harness/server';
import { callOptions, useServer } from '@/test/unit/pages/support';

const server = useServer();
const call = (more = {}, authorization = 'Bearer secret') =>
  callServer({ url: new URL(`${server.base}/api`), authorization }, callOptions(more));

test('a retry waits as the server asks, or else twice as long each time', () => {
  const delay = (headers, retries = 0) => retryDelay(new Headers(headers), retries);
  vi.setSystemTime('2026-01-01T00:00:00Z');
  expect(delay({ 'Retry-After': '7' })).toBe(7000);
  expect(delay({ 'Retry-After': '7', 'Retry-After-Ms': '20' })).toBe(20);
  expect(delay({ 'Retry-After': 'Thu, 01 Jan 2026 00:00:30 GMT' })).toBe(30_000);
  expect(delay({ 'Retry-After': 'Wed, 31 Dec 2025 00:00:00 GMT' })).toBe(0);
  vi.useRealTimers();
  for (const retries of [0, 1, 4]) {
    expect(delay({ 'Retry-After': 'soon' }, retries) / 2 ** retries).toBeGreaterThanOrEqual(1000);
    expect(delay({}, retries) / 2 ** retries).toBeLessThanOrEqual(1250);
  }
});

test('it waits out Retry-After, gives up after five retries, and can be cancelled while it waits', async () => {
  let after = '0.01';
  serveApi(server, server.base, () => Promise.reject(refusal(429, 'Busy', { headers: { 'Retry-After': after } })));
  const onWait = vi.fn();
  await expect(call({ onWait })).rejects.toMatchObject({ code: 'serverLimits', detail: '429: Busy' });
  expect(onWait.mock.calls.flat().filter(Boolean)).toEqual([10, 10, 10, 10, 10]);

  after = '500';
  const stop = new AbortController();
  await expect(call({ signal: stop.signal, onWait: () => stop.abort() })).rejects.toMatchObject({ name: 'AbortError' });
  expect(server.requests).toHaveLength(7);
});

test('a redirect is not followed, and a key that a server quotes is not shown', async () => {
  server.route(`${server.base}/api`, reply('', { status: 307, headers: { Location: '/elsewhere' } }));
  await expect(call()).rejects.toMatchObject({ code: 'serverRedirects' });
  expect(server.requestsTo('elsewhere')).toEqual([]);
  serveApi(server, server.base, () => Promise.reject(refusal(400, 'What is secret?')));
  await expect(call()).rejects.toMatchObject({ detail: '400: What is …?' });
  await expect(call({}, 'Token secret')).rejects.toMatchObject({ detail: '400: What is …?' });
  await expect(call({}, 'Bearer “secret”')).rejects.toMatchObject({ code: 'unusableKey' });
});

test('a server that hangs up, or hangs, is named', async () => {
  const detail = new URL(server.base).host;
  server.route(`${server.base}/api`, (request) => request.socket.destroy());
  await expect(call()).rejects.toMatchObject({ code: 'serverUnreachable', detail });
  server.route(`${server.base}/api`, () => undefined);
  await expect(call({ signal: AbortSignal.timeout(20) })).rejects.toMatchObject({ code: 'serverSilent', detail });
});
