import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { credentialsFor } from '@/lib/core/urls/fetch-rule';
import { fetchResource } from '@/lib/platform/network/fetch-bytes';
import { TestServer } from '../harness/server';

describe('the fetch rule, on addresses as strings', () => {
  const PAGE = 'https://course.example/lesson';

  test.each([
    '127.0.0.1',
    '127.1',
    '2130706433',
    '0x7f.0.0.1',
    '0.0.0.0',
    '[::1]',
    '[::ffff:127.0.0.1]',
    'localhost',
    'LOCALHOST.',
    'a.localhost',
    '10.1.2.3',
    '172.16.0.1',
    '192.168.1.1',
    '169.254.1.1',
    '100.64.0.1',
    '[fd00::1]',
    '[fe80::1]',
    'router',
    'printer.local',
  ])('a public page may not name %s', (host) =>
    expect(() => credentialsFor(`http://${host}/a.vtt`, PAGE)).toThrow('forbiddenAddress'),
  );

  test.each(['file:///a.vtt', 'chrome-extension://id/manifest.json', 'javascript:1', 'data:,a', 'nonsense'])(
    '%s is no web address',
    (url) => expect(() => credentialsFor(url, PAGE)).toThrow('forbiddenScheme'),
  );

  test('a page reaches no further in than it is, and one with no address counts as public', () => {
    expect(credentialsFor('http://10.0.0.2/a', 'http://10.0.0.1/')).toBe('omit');
    expect(credentialsFor('http://127.0.0.1:2/a', 'http://localhost:1/')).toBe('omit');
    expect(() => credentialsFor('http://localhost/a', 'http://10.0.0.1/')).toThrow('forbiddenAddress');
    expect(() => credentialsFor('http://10.0.0.2/a', 'about:srcdoc')).toThrow('forbiddenAddress');
  });

  test('cookies go to the page’s own origin alone', () => {
    expect(['https://course.example/a', 'https://cdn.example/a'].map((url) => credentialsFor(url, PAGE))).toEqual([
      'include',
      'omit',
    ]);
  });
});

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
