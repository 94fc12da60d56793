import type { ElementDriver, EmbedDriver } from '@/lib/players/driver';
import { playerJsDriver } from '@/lib/players/player-js/driver';
import { veronaEmbed } from '@/lib/players/verona/drivers';
import { yandexDriver } from '@/lib/players/yandex/driver';
import { SERVICES } from '@/lib/services/catalog';
import { SERVICE_DRIVERS } from '@/lib/services/drivers';
import { matchingEmbedsOf } from '@/lib/services/service';
import { youTubeElementDriver } from '@/lib/services/youtube/element-driver';
import { embedPage } from './dormant/embed-page';
import { facade } from './dormant/facade';
import { mediaLink } from './dormant/media-link';
import { sourceless } from './dormant/sourceless';
import { mediaElement } from './media/media-driver';

/** In each table, the first driver that matches takes the element or the frame. */
export const ELEMENT_DRIVERS: readonly ElementDriver[] = [
  youTubeElementDriver,
  mediaElement,
  facade,
  mediaLink,
  embedPage,
  sourceless,
];

export const EMBED_DRIVERS: readonly EmbedDriver[] = [
  veronaEmbed,
  ...SERVICE_DRIVERS,
  playerJsDriver,
  yandexDriver,
  // A service with no driver of its own is still listed by name, and is driven from inside its frame.
  ...SERVICES.map((service) => ({ ...(service.speaksPlayerJs && playerJsDriver), ...matchingEmbedsOf(service) })),
];
