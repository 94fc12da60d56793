/** A page can see the address of what is played in it, so one that the user has typed is for the sites that they name. */
import { urlOf } from '@/lib/core/util/untrusted';

const originOf = (page: string): string => urlOf(page)?.origin ?? '';

/** A record with no origins is for all. */
export function isAllowedAt(page: string, origins: readonly string[] | undefined): boolean {
  return origins?.includes(originOf(page)) ?? true;
}

export function alsoAt(page: string, origins: readonly string[] = []): string[] {
  return [...new Set([...origins, originOf(page)])];
}
