import type { ElementDriver, EmbedDriver } from '@/lib/players/driver';
import { playerJs, playerJsAt } from '@/lib/players/player-js/driver';
import { veronaEmbed } from '@/lib/players/verona/drivers';
import { yandex } from '@/lib/players/yandex/driver';
import { SERVICES } from '@/lib/services/catalog';
import { peerTube } from '@/lib/services/peertube/driver';
import { soundCloud } from '@/lib/services/soundcloud/driver';
import { twitch } from '@/lib/services/twitch/driver';
import { videoNest } from '@/lib/services/videonest/driver';
import { vimeo } from '@/lib/services/vimeo/driver';
import { youTubeInside } from '@/lib/services/youtube/element-driver';
import { youTubeWidget } from '@/lib/services/youtube/embed-driver';
import { embedPage } from './dormant/embed-page';
import { facade } from './dormant/facade';
import { mediaLink } from './dormant/media-link';
import { mediaElement } from './media/media-driver';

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
