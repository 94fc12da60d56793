import { dailymotion } from './dailymotion';
import { facebook } from './facebook/service';
import { kaltura } from './kaltura';
import { loom } from './loom';
import { panopto } from './panopto';
import { peerTube } from './peertube/service';
import type { CaptionSource } from './service';
import { vimeo } from './vimeo/service';
import { wistia } from './wistia';

export const CAPTION_SOURCES: readonly CaptionSource[] = [
  vimeo,
  peerTube,
  dailymotion,
  facebook,
  wistia,
  kaltura,
  panopto,
  loom,
];
