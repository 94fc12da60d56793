/** Media fragments on the address of a page, whose hash may as well be the page's own business. */
import { hashOf } from '@/lib/core/util/hash';
import { urlOf } from '@/lib/core/util/untrusted';
import { type Fragment, pairsOf, parseFragment, writeFragment } from './fragment';

/** `media` is ours. It tells which of a page's players is meant, and other readers ignore it. */
const NAMES = ['t', 'xywh', 'track', 'id', 'media'];

export interface PageFragment extends Fragment {
  /** Absent for the first player. */
  media?: string;
}

export function mediaTag(mediaKey: string): string {
  return hashOf(mediaKey).toString(36);
}

/** Undefined where the hash holds anything else too, such as a route or the page's state. */
export function pageFragmentOf(url: string): PageFragment | undefined {
  const hash = urlOf(url)?.hash ?? '';
  const pairs = pairsOf(hash);
  const fragment = pairs.every(([name]) => NAMES.includes(name)) ? parseFragment(hash) : undefined;
  return fragment && { ...fragment, media: pairs.findLast(([name]) => name === 'media')?.[1] };
}

export function writePageFragment(fragment: PageFragment): string {
  return writeFragment(fragment) + (fragment.media ? `&media=${fragment.media}` : '');
}

export function withoutFragment(url: string): string {
  return pageFragmentOf(url) ? url.replace(/#.*/, '') : url;
}
