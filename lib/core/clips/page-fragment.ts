/** Media fragments in the URL of a page, which may also use its hash for purposes of its own. */
import { hashOf } from '@/lib/core/util/hash';
import { urlOf } from '@/lib/core/util/untrusted';
import { type Fragment, pairsOf, parseFragment, writeFragment } from './fragment';

/** `media` is Sidecue's own addition. It says which of a page's players is meant, and other software ignores it. */
const FRAGMENT_NAMES = ['t', 'xywh', 'track', 'id', 'media'];

export interface PageFragment extends Fragment {
  /** The `mediaTag` of the player that is meant. Absent for the first player. */
  media?: string;
}

/** A short form of a media key, for use in links. */
export function mediaTag(mediaKey: string): string {
  return hashOf(mediaKey).toString(36);
}

/** Returns undefined if the hash also holds anything else, such as a route or the page's state. */
export function pageFragmentOf(url: string): PageFragment | undefined {
  const hash = urlOf(url)?.hash ?? '';
  const pairs = pairsOf(hash);
  const fragment = pairs.every(([name]) => FRAGMENT_NAMES.includes(name)) ? parseFragment(hash) : undefined;
  return fragment && { ...fragment, media: pairs.findLast(([name]) => name === 'media')?.[1] };
}

export function writePageFragment(fragment: PageFragment): string {
  return writeFragment(fragment) + (fragment.media ? `&media=${fragment.media}` : '');
}

/** Removes the hash only if it is a media fragment. */
export function withoutFragment(url: string): string {
  return pageFragmentOf(url) ? url.replace(/#.*/, '') : url;
}
