// Stand-ins for the services whose players are driven from inside their frames.
import { brightcove } from './brightcove';
import { dailymotion } from './dailymotion';
import { facebook } from './facebook';
import { h5p } from './h5p';
import { kaltura } from './kaltura';
import { loom } from './loom';
import { panopto } from './panopto';
import { wistia } from './wistia';

export const SERVICE_STAND_INS = { dailymotion, facebook, wistia, kaltura, panopto, brightcove, loom, h5p };
