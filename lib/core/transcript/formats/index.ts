import { ass } from './ass';
import { json } from './json';
import { lrc } from './lrc';
import type { FormatReader } from './reader';
import { sbv } from './sbv';
import { srt } from './srt';
import { ttml } from './ttml';
import { vtt } from './vtt';
import { youtubeXml } from './youtube-xml';

/** The first that recognises a text reads it, so those with a signature come before those without. */
export const READERS: readonly FormatReader[] = [json, vtt, ttml, youtubeXml, ass, srt, sbv, lrc];
