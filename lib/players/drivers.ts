import { veronaEmbed, veronaModule } from '@/lib/verona/drivers';
import type { ElementDriver, EmbedDriver } from './driver';
import { playerJs } from './embeds/playerjs';
import { mediaElement } from './media/media-driver';
import { youTubeInside } from './youtube/inside';
import { youTubeWidget } from './youtube/widget';

/** In each table, the first driver that matches takes the element or the frame. */
export const ELEMENT_DRIVERS: readonly ElementDriver[] = [youTubeInside, mediaElement];

export const EMBED_DRIVERS: readonly EmbedDriver[] = [veronaEmbed, youTubeWidget, playerJs];

/** Sidecue only observes a Verona module, so media inside one gets no driver. */
export const VERONA_MODULE_DRIVERS: readonly ElementDriver[] = [veronaModule];
