import { urlOf } from '@/lib/core/util/untrusted';
import { brightcove } from './brightcove';
import { bunny } from './bunny';
import { dailymotion } from './dailymotion';
import { facebook } from './facebook/service';
import { gumlet } from './gumlet';
import { kaltura } from './kaltura';
import { loom } from './loom';
import { panopto } from './panopto';
import { peerTube } from './peertube/service';
import type { Service } from './service';
import { isEmbedOf } from './service';
import { soundCloud } from './soundcloud/service';
import { streamable } from './streamable';
import { twitch } from './twitch/service';
import { videoNest } from './videonest/service';
import { vimeo } from './vimeo/service';
import { wistia } from './wistia';
import { youTube } from './youtube/service';

/** Every service that Sidecue recognises by the URL of its embeds. The first service that matches a URL is used. */
export const SERVICES: readonly Service[] = [
  youTube,
  vimeo,
  soundCloud,
  twitch,
  peerTube,
  videoNest,
  bunny,
  gumlet,
  streamable,
  dailymotion,
  facebook,
  wistia,
  kaltura,
  panopto,
  brightcove,
  loom,
];

/** The service that has an embed at this URL. */
export function serviceAt(href: string): Service | undefined {
  const url = /^https?:/.test(href) ? urlOf(href) : undefined;
  return url && SERVICES.find((service) => isEmbedOf(service, url));
}
