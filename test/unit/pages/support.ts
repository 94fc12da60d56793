import { afterAll, afterEach, beforeAll } from 'vitest';
import { RATE } from '@/test/doubles/recognisers/tones';
import { TestServer } from '@/test/harness/server';

/** A server on loopback, whose URL is `server.base` once the tests run. */
export function useServer() {
  const server = new TestServer();
  beforeAll(async () => {
    await server.start();
    server.base = `http://127.0.0.1:${server.httpPort}`;
  });
  afterEach(() => server.reset());
  afterAll(() => server.stop());
  return server;
}

export const serverAt = (url, more = {}) => ({
  address: url,
  model: '',
  language: '',
  key: '',
  keyOrigin: '',
  ...more,
});
export const callOptions = (more = {}) => ({ signal: new AbortController().signal, ...more });

/** Yields a span of the samples in small blocks, as a decoder does. */
export function* blocksOf(samples, { start, end }, rate = 1) {
  for (let at = Math.round(start * RATE); at < Math.min(samples.length, end * RATE); at += 960)
    yield { time: at / RATE, rate, samples: samples.subarray(at, Math.min(at + 960, Math.round(end * RATE))) };
}

export function audioOf(samples) {
  return {
    kind: 'file',
    duration: samples.length / RATE,
    async *read(span) {
      yield* blocksOf(samples, span);
    },
    close: () => undefined,
  };
}
