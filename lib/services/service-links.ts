/** How each service's own addresses name a time. */

import type { MediaOrigin } from '@/lib/core/clips/media-origin';
import { clockTime } from '@/lib/core/timeline/format-time';
import { isSigned } from '@/lib/core/urls/media-key';
import { urlOf } from '@/lib/core/util/untrusted';
import { SERVICES, type Service } from './catalog';

/** `start` and `end` are whole seconds that take in all of the moment. */
type Form = (embed: URL, start: number, end: number | undefined) => URL | undefined;

function at(href: string | URL, parameters: Record<string, string | number | null | undefined>): URL {
  const url = new URL(href);
  for (const [name, value] of Object.entries(parameters)) {
    if (value === undefined || value === null) url.searchParams.delete(name);
    else url.searchParams.set(name, String(value));
  }
  return url;
}

const lastSegment = ({ pathname }: URL): string => pathname.split('/').findLast(Boolean) ?? '';

const withUnits = (seconds: number): string =>
  `${Math.floor(seconds / 3600)}h${Math.floor(seconds / 60) % 60}m${seconds % 60}s`;

const FORMS: [Service, Form][] = [
  [
    SERVICES.peerTube,
    (embed, start, end) =>
      at(`${embed.origin}/w/${lastSegment(embed)}`, { start: `${start}s`, stop: end && `${end}s` }),
  ],
  [
    SERVICES.twitch,
    ({ searchParams }, start) => {
      const id = /^v?(\d+)$/.exec(searchParams.get('video') ?? '')?.[1];
      return id ? at(`https://www.twitch.tv/videos/${id}`, { t: withUnits(start) }) : undefined;
    },
  ],
  [
    SERVICES.soundCloud,
    ({ searchParams }, start) => {
      const track = urlOf(searchParams.get('url'));
      const isTrackPage = track?.hostname === 'soundcloud.com' && !track.pathname.includes('/sets/');
      return isTrackPage ? new URL(`https://soundcloud.com${track.pathname}#t=${clockTime(start)}`) : undefined;
    },
  ],
  [
    SERVICES.dailymotion,
    (embed, start) => {
      const video = embed.searchParams.get('video') ?? /^\/embed\/video\/(\w+)/.exec(embed.pathname)?.[1];
      return video ? at('https://geo.dailymotion.com/player.html', { video, startTime: start }) : undefined;
    },
  ],
  [
    SERVICES.panopto,
    ({ origin, searchParams }, start) =>
      searchParams.has('id')
        ? at(`${origin}/Panopto/Pages/Viewer.aspx`, { id: searchParams.get('id'), start })
        : undefined,
  ],
  [SERVICES.loom, (embed, start) => at(`https://www.loom.com/share/${lastSegment(embed)}`, { t: start })],
  [SERVICES.brightcove, (embed, start) => at(embed, { t: `${start}s` })],
  [SERVICES.bunny, (embed, start) => at(embed, { t: `${start}s` })],
  [SERVICES.videoNest, (embed, start) => at(embed, { start })],
];

export function serviceLink(
  mediaKey: string,
  source: MediaOrigin,
  moment: { start: number; end?: number },
): URL | undefined {
  const [start, end] = [Math.floor(moment.start), moment.end && Math.ceil(moment.end)];
  const embed = urlOf(source.embed?.replace(/#.*/, ''));
  // The key names what plays now, and the embed's address only what it started with.
  const [, service, id] = /^(youtube|vimeo):([\w-]+)$/.exec(mediaKey) ?? [];
  if (service === 'youtube') return at('https://www.youtube.com/watch', { v: id, t: `${start}s` });
  if (service === 'vimeo') {
    const unlisted = /^\w+$/.exec(embed?.searchParams.get('h') ?? '')?.[0];
    return new URL(`https://vimeo.com/${[id, unlisted].filter(Boolean).join('/')}#t=${start}s`);
  }
  // A signed address would expire, and would hand the user's own pass to others.
  if (!embed || isSigned(embed.href)) return undefined;
  return FORMS.find(([{ matchesUrl }]) => matchesUrl(embed))?.[1](embed, start, end);
}
