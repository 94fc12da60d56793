import type { FormatReader } from './reader';
import { srt } from './srt';
import { ttml } from './ttml';
import { vtt } from './vtt';
import { youtubeJson3 } from './youtube-json3';

/** The first that recognises a text reads it. SRT has no signature, so it comes last. */
export const READERS: readonly FormatReader[] = [vtt, youtubeJson3, ttml, srt];
