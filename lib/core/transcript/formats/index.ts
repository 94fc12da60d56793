import { ass } from './ass';
import { feed } from './feed';
import { json } from './json';
import { lrc } from './lrc';
import type { FormatReader } from './reader';
import { sbv } from './sbv';
import { srt } from './srt';
import { ttml } from './ttml';
import { vtt } from './vtt';
import { youtubeXml } from './youtube-xml';

/** The first reader to detect its format parses the text, so formats with a signature come first. */
export const READERS: readonly FormatReader[] = [json, vtt, ttml, youtubeXml, feed, ass, srt, sbv, lrc];
