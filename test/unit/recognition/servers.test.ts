import { expect, test, vi } from 'vitest';
import { callServer, retryDelay } from '@/lib/pages/servers/call';
import { apiKeyOf, openAiUrl, serverUrl } from '@/lib/pages/servers/server-url';
import { ENGINES } from '@/lib/pages/speech-to-text/engines/engines';
import { serveAssemblyAi } from '../../doubles/recognisers/assemblyai';
import { refusal, serveOpenAi, serveWhisperCpp } from '../../doubles/recognisers/openai';
import { serveApi } from '../../doubles/recognisers/shared';
import { reply } from '../../harness/server';
import { line, serverAt, useServer } from './support';

const server = useServer();
const call = (more = {}, authorization = 'Bearer secret') =>
  callServer({ url: new URL(`${server.base}/api`), authorization }, line(more));

test.each([
  ['localhost:8080', 'http://localhost:8080/v1/models'],
  [' 192.168.1.4:8000/ ', 'http://192.168.1.4:8000/v1/models'],
  ['api.openai.com', 'https://api.openai.com/v1/models'],
  ['https://host.test/openai/v1/', 'https://host.test/openai/v1/models'],
  ['https://host.test/v1/audio/transcriptions', 'https://host.test/v1/models'],
  ['https://host.test/chat/completions', 'https://host.test/models'],
])('the address %s leads to %s', (typed, models) => {
  expect(openAiUrl(serverAt(typed), 'models').href).toBe(models);
});

test.each(['', 'two words', 'ftp://host.test', 'javascript:alert(1)', 'https://me:pw@host.test'])(
  '%j is no address',
  (typed) => expect(serverUrl(typed)).toBeUndefined(),
);

test('a key goes only to the origin that it was given for', () => {
  const keyAt = (url) => apiKeyOf(serverAt(url, { key: ' k ', keyOrigin: 'https://host.test' }));
  expect(['host.test/v1', 'http://host.test', 'host.test:444', 'host.test.other.test'].map(keyAt)).toEqual([
    'k',
    '',
    '',
    '',
  ]);
});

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
  await expect(call({}, 'Bearer “secret”')).rejects.toMatchObject({ code: 'unusableKey' });
});

test('a server that hangs up, or hangs, is named', async () => {
  const detail = new URL(server.base).host;
  server.route(`${server.base}/api`, (request) => request.socket.destroy());
  await expect(call()).rejects.toMatchObject({ code: 'serverUnreachable', detail });
  server.route(`${server.base}/api`, () => undefined);
  await expect(call({ signal: AbortSignal.timeout(20) })).rejects.toMatchObject({ code: 'serverSilent', detail });
});

test('a test of the connection tries the key and the model, and sends no sound but silence', async () => {
  const outcome = (engine, more) =>
    ENGINES.find(({ name }) => name === engine)
      .test(serverAt(server.base, more), line({ retries: 0 }))
      .then(
        () => 'works',
        ({ code }) => code,
      );
  const openAi = serveOpenAi(server, server.base, { key: 'k' });
  expect(await outcome('openai', { key: 'k' })).toBe('works');
  expect(await outcome('openai', { key: 'k', model: 'other' })).toBe('modelNotListed');
  expect(await outcome('openai', { key: 'x' })).toBe('wrongKey');
  expect(await outcome('openai', {})).toBe('needsKey');
  expect(openAi.heard).toEqual([]);

  const whisperCpp = serveWhisperCpp(server, server.base);
  expect(await outcome('openai', {})).toBe('works');
  expect(whisperCpp.heard).toEqual([1]);

  const assemblyAi = serveAssemblyAi(server, server.base, 'k');
  expect([await outcome('assemblyai', { key: 'k' }), await outcome('assemblyai', { key: 'x' })]).toEqual([
    'works',
    'wrongKey',
  ]);
  expect(assemblyAi.orders).toEqual([]);

  server.route(/./, 'A web site');
  expect(await outcome('openai', {})).toBe('malformedAnswer');
});
