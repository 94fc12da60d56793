import { expect, test } from 'vitest';
import { SERVICES } from '@/lib/services/catalog';
import { navigationFilterFor } from '@/lib/services/navigation-filter';
import { EMBED_URLS, OTHER_URLS } from '@/test/doubles/embed-urls';

function passes({ embedPattern }, href) {
  const { origin, pathname } = new URL(href);
  return new RegExp(navigationFilterFor(embedPattern).originAndPathMatches).test(origin + pathname);
}

test.each(SERVICES)('the filter of $name lets its own embed through, and nothing else', (service) => {
  expect(EMBED_URLS, 'test/doubles/embed-urls.ts needs a URL for this service').toHaveProperty([service.name]);
  expect([...Object.values(EMBED_URLS), ...OTHER_URLS].filter((url) => passes(service, url))).toEqual([
    EMBED_URLS[service.name],
  ]);
});

// Chrome would refuse the whole list of filters for one pattern that RE2 cannot compile.
test.each(SERVICES)('the pattern of $name is anchored, with no lookaround and no backreference', ({ embedPattern }) => {
  expect(embedPattern.source).toMatch(/^\^/);
  expect(embedPattern.source).not.toMatch(/\(\?<?[=!]|\\[1-9k]/);
});
