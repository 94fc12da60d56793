/**
 * Applies the fetch rule to the IP address behind a host name. Chrome gives extensions no way to resolve a name, so the
 * address comes from a probe: a HEAD request for the site's root, with no cookies and nothing that the page chose.
 */

import { addressSpaceOfIp, addressSpaceOfPage, mayReach } from '@/lib/core/urls/fetch-rule';
import { Failure } from '@/lib/core/util/failure';
import { swallow } from '@/lib/core/util/log';
import { urlOf } from '@/lib/core/util/untrusted';
import { fetchHop } from './observed-fetch';

const PROBE_KEPT_MS = 60_000;
const probes = new Map<string, { at: number; ip: Promise<string> }>();

/** Rejects if the server does not respond. A failure is not kept, so that the user can try again. */
function probe(origin: string, signal: AbortSignal): Promise<string> {
  for (const [key, { at }] of probes) if (Date.now() - at > PROBE_KEPT_MS) probes.delete(key);
  const known = probes.get(origin);
  if (known) return known.ip;
  const ip = fetchHop(`${origin}/`, { method: 'HEAD', credentials: 'omit', signal }).then((hop) => hop.ip);
  probes.set(origin, { at: Date.now(), ip });
  ip.catch(() => probes.delete(origin));
  return ip;
}

/**
 * Throws if the page may not reach an IP address. The page's own name is resolved too: an intranet's pages have public
 * names for private addresses, and behind a proxy every address is the proxy's.
 */
export async function checkIp(ip: string, pageUrl: string, signal: AbortSignal): Promise<void> {
  const space = addressSpaceOfIp(ip);
  if (!space || mayReach(addressSpaceOfPage(pageUrl), space)) return;
  const origin = /^https?:/.test(pageUrl) ? urlOf(pageUrl)?.origin : undefined;
  const pageSpace = origin && addressSpaceOfIp(await probe(origin, signal).catch(swallow('')));
  if (pageSpace && mayReach(pageSpace, space)) return;
  throw new Failure('forbiddenAddress');
}

/** Throws if a URL's host name leads to an address that the page may not reach. */
export async function checkHost(url: URL, pageUrl: string, signal: AbortSignal): Promise<void> {
  const isJudgedByName = addressSpaceOfIp(url.hostname) !== undefined || addressSpaceOfPage(pageUrl) === 'loopback';
  if (!isJudgedByName) await checkIp(await probe(url.origin, signal), pageUrl, signal);
}
