/** Links to a moment or a stretch of some media. */

import { type Fragment, writeFragment } from '@/lib/core/clips/fragment';
import type { MediaOrigin } from '@/lib/core/clips/media-origin';
import { mediaTag, writePageFragment } from '@/lib/core/clips/page-fragment';
import { isSigned, shareable } from '@/lib/core/urls/media-key';
import { urlOf } from '@/lib/core/util/untrusted';
import { SERVICES, serviceAt } from './catalog';

export interface Moment extends Fragment {
  start: number;
}

export interface Link {
  href: string;
  /** Who is taken to the time: anyone, only a user of Sidecue, or nobody, since the page needs its hash for itself. */
  reach: 'anyone' | 'sidecue' | 'nobody';
}

const MEDIA_FILE = /^https?:[^#?]*\.(mp4|m4[av]|webm|og[gav]|mp3|opus|wav|flac)(\?[^#]*)?$/i;

/** A link in the service's own form, where Sidecue knows that form. */
function serviceLink(mediaKey: string, origin: MediaOrigin, { start, end }: Moment): URL | undefined {
  const range = { start: Math.floor(start), end: end && Math.ceil(end) };
  const embed = urlOf(origin.embed?.replace(/#.*/, ''));
  // The media key names what plays now, while the embed's URL names only what the player started with.
  const [, prefix, id = ''] = /^(\w+):([\w-]+)$/.exec(mediaKey) ?? [];
  const linkToId = SERVICES.find(({ name }) => name.toLowerCase() === prefix)?.linkToId;
  if (linkToId) return linkToId(id, range, embed);
  // A signed URL would expire, and would hand the user's own access to others.
  if (!embed || isSigned(embed.href)) return undefined;
  return serviceAt(embed.href)?.linkToEmbed?.(embed, range);
}

/** In the service's own form where we know it. Undefined where the media has no web address. */
export function linkTo(mediaKey: string, source: MediaOrigin, given: Moment): Link | undefined {
  const { start, region } = given;
  const moment = { start, end: given.end === start ? undefined : given.end, region };
  const own = serviceLink(mediaKey, source, moment);
  if (own) {
    // Most services know no end and no region, so those ride along for Sidecue.
    if (!own.hash && (moment.end !== undefined || region)) own.hash = writeFragment(moment);
    return { href: own.href, reach: 'anyone' };
  }
  // Browsers honour a media fragment on the file itself.
  const file = MEDIA_FILE.test(mediaKey) && !source.isSigned ? urlOf(mediaKey) : undefined;
  if (file) return { href: `${shareable(file).href}#${writeFragment(moment)}`, reach: 'anyone' };
  const page = urlOf(source.page);
  if (!page || !/^https?:$/.test(page.protocol)) return undefined;
  const url = shareable(page);
  // A plain name is an anchor, which the link can do without.
  if (/[/=!?]/.test(url.hash)) return { href: url.href, reach: 'nobody' };
  url.hash = writePageFragment({ ...moment, media: source.isAmongOthers ? mediaTag(mediaKey) : undefined });
  return { href: url.href, reach: 'sidecue' };
}
