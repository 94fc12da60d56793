import { expect, test } from 'vitest';
import { covers, siteOf } from '@/lib/core/urls/sites';

test('a site is a host name with its subdomains', () => {
  expect([' Example.org ', 'https://a.example.org:8080/x', 'two words', 'http://', '*.org'].map(siteOf)).toEqual([
    'example.org',
    'a.example.org',
    undefined,
    undefined,
    undefined,
  ]);
  expect(['https://a.example.org/', 'https://badexample.org/'].map((url) => covers('example.org', url))).toEqual([
    true,
    false,
  ]);
});
