import { dailymotion } from './dailymotion';
import { facebook } from './facebook';
import { kaltura } from './kaltura';
import { loom } from './loom';
import { panopto } from './panopto';
import { peerTube } from './peertube';
import type { CaptionSource } from './source';
import { vimeo } from './vimeo';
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
