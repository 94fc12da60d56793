import ipaddr from 'ipaddr.js';
import { Failure } from '@/lib/core/util/failure';
import { urlOf } from '@/lib/core/util/untrusted';

/** Network address spaces, from the most to the least exposed. A page may not reach a less exposed one than its own. */
const SPACES = ['public', 'private', 'loopback'] as const;

export type AddressSpace = (typeof SPACES)[number];

/** The address space of an IP address, or undefined for anything else. */
export function addressSpaceOfIp(ip: string): AddressSpace | undefined {
  const bare = ip.replace(/^\[|\]$/g, '');
  if (!ipaddr.isValid(bare)) return undefined;
  const range = ipaddr.process(bare).range();
  if (range === 'loopback' || range === 'unspecified') return 'loopback';
  return range === 'unicast' ? 'public' : 'private';
}

export function mayReach(from: AddressSpace, to: AddressSpace): boolean {
  return SPACES.indexOf(to) <= SPACES.indexOf(from);
}

/** The address space of a URL, judged by its host as written. The name is not resolved. */
export function addressSpaceOf({ protocol, hostname }: URL): AddressSpace {
  if (protocol === 'file:') return 'loopback';
  const host = hostname.replace(/\.$/, '');
  const ofIp = addressSpaceOfIp(host);
  if (ofIp) return ofIp;
  if (/(^|\.)localhost$/.test(host)) return 'loopback';
  return /^[^.]+$|\.(local|internal|lan|home|home\.arpa|intranet|corp)$/.test(host) ? 'private' : 'public';
}

/** A page with no web or file URL of its own counts as public. */
export function addressSpaceOfPage(pageUrl: string): AddressSpace {
  const page = urlOf(pageUrl);
  return page && /^(https?|file):$/.test(page.protocol) ? addressSpaceOf(page) : 'public';
}

/**
 * Returns the credentials mode for fetching, with the extension's privileges, a URL that a page has supplied. Throws if
 * that fetch is forbidden.
 */
export function credentialsFor(href: string, pageUrl: string): 'include' | 'omit' {
  const url = urlOf(href);
  const page = urlOf(pageUrl);
  if (!url || !/^https?:$/.test(url.protocol)) throw new Failure('forbiddenScheme');
  if (!mayReach(addressSpaceOfPage(pageUrl), addressSpaceOf(url))) throw new Failure('forbiddenAddress');
  return url.origin === page?.origin ? 'include' : 'omit';
}
