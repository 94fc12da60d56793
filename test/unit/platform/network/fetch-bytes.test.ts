import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { fetchResource } from '@/lib/platform/network/fetch-bytes';
import { TestServer } from '@/test/harness/server';

describe('fetching', () => {
  const server = new TestServer();
  const serve = (handler) => {
    server.route(/./, handler);
    return `http://127.0.0.1:${server.httpPort}/`;
  };
  beforeAll(() => server.start());
  afterAll(() => server.stop());

  test('an endless body is refused at the size limit', async () => {
    const url = serve((_, response) => {
      const pour = () => response.destroyed || response.write(Buffer.alloc(1 << 20), pour);
      pour();
    });
    await expect(fetchResource(url)).rejects.toThrow('tooLarge');
  });

  test('a server that hangs ends in a timeout', async () => {
    await expect(
      fetchResource(
        serve(() => undefined),
        { signal: AbortSignal.timeout(50) },
      ),
    ).rejects.toThrow('timeout');
  });
});
