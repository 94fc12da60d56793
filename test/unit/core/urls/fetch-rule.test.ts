import { describe, expect, test } from 'vitest';
import { credentialsFor } from '@/lib/core/urls/fetch-rule';

describe('the fetch rule, on URLs as strings', () => {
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
    '%s is not a web URL',
    (url) => expect(() => credentialsFor(url, PAGE)).toThrow('forbiddenScheme'),
  );

  test('a page reaches no further in than it is, and one with no URL counts as public', () => {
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
