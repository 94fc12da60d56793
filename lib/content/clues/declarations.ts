/** What a page declares about its media for search engines and podcast apps. */

import { dequal } from 'dequal';
import { declaredMediaOf } from '@/lib/core/leads/json-ld';
import type { DeclaredMedia } from '@/lib/core/leads/lead';
import { LIMITS } from '@/lib/core/util/limits';

const MAX_FEEDS = 3;

let cache: { scripts: string[]; declared: DeclaredMedia[] } = { scripts: [], declared: [] };

export function declaredMedia(): DeclaredMedia[] {
  const scripts = [...document.querySelectorAll('script[type="application/ld+json" i]')]
    .map(({ textContent }) => textContent ?? '')
    .filter(({ length }) => length <= LIMITS.messageBytes);
  if (!dequal(scripts, cache.scripts)) cache = { scripts, declared: declaredMediaOf(scripts, document.baseURI) };
  return cache.declared;
}

export function feedUrls(): string[] {
  const links = document.querySelectorAll<HTMLLinkElement>(
    ':is(link,a)[href]:is([type*="rss+xml" i],[type*="atom+xml" i])',
  );
  const urls = [...links]
    .filter(({ href, title }) => /^https?:/.test(href) && !/comment/i.test(href + title))
    // A blog's own feed comes first in its head, but its podcast's feed has the episodes.
    .sort(
      (a, b) =>
        Number(/podcast|mp3|audio/i.test(b.href + b.title)) - Number(/podcast|mp3|audio/i.test(a.href + a.title)),
    )
    .map(({ href }) => href);
  return [...new Set(urls)].slice(0, MAX_FEEDS);
}
