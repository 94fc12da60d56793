/**
 * A page can see the URL of any media that plays in it. So a URL that the user has typed is used only at the origins
 * where they have allowed it.
 */
import { urlOf } from '@/lib/core/util/untrusted';

const originOf = (page: string): string => urlOf(page)?.origin ?? '';

/** A record with no list of origins is allowed everywhere. */
export function isAllowedAt(page: string, origins: readonly string[] | undefined): boolean {
  return origins?.includes(originOf(page)) ?? true;
}

/** Returns `origins` with the page's origin added. */
export function withOriginOf(page: string, origins: readonly string[] = []): string[] {
  return [...new Set([...origins, originOf(page)])];
}
