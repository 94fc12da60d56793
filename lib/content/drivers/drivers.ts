import type { ElementDriver, EmbedDriver } from '@/lib/players/driver';
import { playerJsAt, playerJsDriver } from '@/lib/players/player-js/driver';
import { veronaEmbed } from '@/lib/players/verona/drivers';
import { yandexDriver } from '@/lib/players/yandex/driver';
import { SERVICES } from '@/lib/services/catalog';
import { peerTubeDriver } from '@/lib/services/peertube/driver';
import { soundCloudDriver } from '@/lib/services/soundcloud/driver';
import { twitchDriver } from '@/lib/services/twitch/driver';
import { videoNestDriver } from '@/lib/services/videonest/driver';
import { vimeoDriver } from '@/lib/services/vimeo/driver';
import { youTubeElementDriver } from '@/lib/services/youtube/element-driver';
import { youTubeEmbedDriver } from '@/lib/services/youtube/embed-driver';
import { embedPage } from './dormant/embed-page';
import { facade } from './dormant/facade';
import { mediaLink } from './dormant/media-link';
import { mediaElement } from './media/media-driver';

/** In each table, the first driver that matches takes the element or the frame. */
export const ELEMENT_DRIVERS: readonly ElementDriver[] = [
  youTubeElementDriver,
  mediaElement,
  facade,
  mediaLink,
  embedPage,
];

export const EMBED_DRIVERS: readonly EmbedDriver[] = [
  veronaEmbed,
  youTubeEmbedDriver,
  vimeoDriver,
  soundCloudDriver,
  twitchDriver,
  peerTubeDriver,
  videoNestDriver,
  playerJsDriver,
  yandexDriver,
  ...[SERVICES.bunny, SERVICES.gumlet, SERVICES.streamable].map(playerJsAt),
  // The rest have no protocol that we can speak. They are listed by name, and driven from inside.
  ...Object.values(SERVICES),
];
