import { veronaEmbed } from '@/lib/verona/drivers';
import { embedPage } from './dormant/embed-page';
import { facade } from './dormant/facade';
import { mediaLink } from './dormant/media-link';
import type { ElementDriver, EmbedDriver } from './driver';
import { peerTube } from './embeds/peertube';
import { playerJs, playerJsAt } from './embeds/playerjs';
import { soundCloud } from './embeds/soundcloud';
import { twitch } from './embeds/twitch';
import { videoNest } from './embeds/videonest';
import { vimeo } from './embeds/vimeo';
import { yandex } from './embeds/yandex';
import { mediaElement } from './media/media-driver';
import { SERVICES } from './services';
import { youTubeInside } from './youtube/inside';
import { youTubeWidget } from './youtube/widget';

/** In each table, the first driver that matches takes the element or the frame. */
export const ELEMENT_DRIVERS: readonly ElementDriver[] = [youTubeInside, mediaElement, facade, mediaLink, embedPage];

export const EMBED_DRIVERS: readonly EmbedDriver[] = [
  veronaEmbed,
  youTubeWidget,
  vimeo,
  soundCloud,
  twitch,
  peerTube,
  videoNest,
  playerJs,
  yandex,
  ...[SERVICES.bunny, SERVICES.gumlet, SERVICES.streamable].map(playerJsAt),
  // The rest have no protocol that we can speak. They are listed by name, and driven from inside.
  ...Object.values(SERVICES),
];
