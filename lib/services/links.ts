/** Links to a moment or a span of a media item. */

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
  /** Who lands at the right time: anyone, only a user of Sidecue, or nobody, if the page needs its hash for itself. */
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

/** Returns a link in the service's own form if possible, or undefined if the media has no web URL. */
export function linkTo(mediaKey: string, origin: MediaOrigin, requested: Moment): Link | undefined {
  const { start, region } = requested;
  const moment = { start, end: requested.end === start ? undefined : requested.end, region };
  const serviceUrl = serviceLink(mediaKey, origin, moment);
  if (serviceUrl) {
    // Most services' links have no end and no region, so both go in the hash for Sidecue to read.
    if (!serviceUrl.hash && (moment.end !== undefined || region)) serviceUrl.hash = writeFragment(moment);
    return { href: serviceUrl.href, reach: 'anyone' };
  }
  // Browsers honour a media fragment on the file itself.
  const file = MEDIA_FILE.test(mediaKey) && !origin.isSigned ? urlOf(mediaKey) : undefined;
  if (file) return { href: `${shareable(file).href}#${writeFragment(moment)}`, reach: 'anyone' };
  const page = urlOf(origin.page);
  if (!page || !/^https?:$/.test(page.protocol)) return undefined;
  const url = shareable(page);
  // A hash like this holds the page's own state and must stay. A plain name is only an anchor, and can be replaced.
  if (/[/=!?]/.test(url.hash)) return { href: url.href, reach: 'nobody' };
  url.hash = writePageFragment({ ...moment, media: origin.isAmongOthers ? mediaTag(mediaKey) : undefined });
  return { href: url.href, reach: 'sidecue' };
}
