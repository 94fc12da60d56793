// Stand-ins for the players that a page drives with messages. What a test can provoke is listed in each frame's script.
import { peertube } from './peertube';
import { bunny, gumlet } from './playerjs';
import { soundcloud } from './soundcloud';
import { twitch } from './twitch';
import { videonest } from './videonest';
import { vimeo } from './vimeo';
import { yandex } from './yandex';

export const EMBEDS = { vimeo, soundcloud, twitch, peertube, videonest, yandex, gumlet, bunny };
