import ipaddr from 'ipaddr.js';
import { Failure } from '@/lib/core/util/failure';
import { urlOf } from '@/lib/core/util/untrusted';

/** Network address spaces, from the most to the least exposed. A page may not reach a less exposed one than its own. */
const SPACES = ['public', 'private', 'loopback'] as const;

/** The address space of a URL, judged by its host as written. The name is not resolved. */
export function addressSpaceOf({ protocol, hostname }: URL): (typeof SPACES)[number] {
  if (protocol === 'file:') return 'loopback';
  const host = hostname.replace(/^\[|\]$|\.$/g, '');
  if (ipaddr.isValid(host)) {
    const range = ipaddr.process(host).range();
    if (range === 'loopback' || range === 'unspecified') return 'loopback';
    return range === 'unicast' ? 'public' : 'private';
  }
  if (/(^|\.)localhost$/.test(host)) return 'loopback';
  return /^[^.]+$|\.(local|internal|lan|home|home\.arpa|intranet|corp)$/.test(host) ? 'private' : 'public';
}

/**
 * Returns the credentials mode for fetching, with the extension's privileges, a URL that a page has supplied. Throws if
 * that fetch is forbidden. A page with no web or file URL of its own counts as public.
 */
export function credentialsFor(href: string, pageUrl: string): 'include' | 'omit' {
  const url = urlOf(href);
  const page = urlOf(pageUrl);
  if (!url || !/^https?:$/.test(url.protocol)) throw new Failure('forbiddenScheme');
  const pageSpace = page && /^(https?|file):$/.test(page.protocol) ? addressSpaceOf(page) : 'public';
  if (SPACES.indexOf(addressSpaceOf(url)) > SPACES.indexOf(pageSpace)) throw new Failure('forbiddenAddress');
  return url.origin === page?.origin ? 'include' : 'omit';
}
