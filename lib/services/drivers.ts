import type { EmbedDriver } from '@/lib/players/driver';
import { peerTubeDriver } from './peertube/driver';
import { soundCloudDriver } from './soundcloud/driver';
import { twitchDriver } from './twitch/driver';
import { videoNestDriver } from './videonest/driver';
import { vimeoDriver } from './vimeo/driver';
import { youTubeEmbedDriver } from './youtube/embed-driver';

/** The drivers of the services that have a message API of their own. */
export const SERVICE_DRIVERS: readonly EmbedDriver[] = [
  youTubeEmbedDriver,
  vimeoDriver,
  soundCloudDriver,
  twitchDriver,
  peerTubeDriver,
  videoNestDriver,
];
