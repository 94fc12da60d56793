import { refuse } from '@/lib/core/transcript/refuse';
import { parseJsonDocument } from '@/lib/core/transcript/syntax/json';
import type { FormatReader } from '../reader';
import { assemblyAiJson } from './assemblyai';
import { aws } from './aws';
import { cueList } from './cue-list';
import { deepgram } from './deepgram';
import { elevenLabs } from './elevenlabs';
import { iiif } from './iiif';
import { podcast } from './podcast';
import { ramp } from './ramp';
import { type JsonReader, JsonSource } from './source';
import { whisper } from './whisper';
import { whisperCpp } from './whisper-cpp';
import { youtubeJson3 } from './youtube-json3';

/** Many formats have `words` or `segments`, so the more specific shapes come first. */
const SHAPES: readonly JsonReader[] = [
  youtubeJson3,
  iiif,
  whisperCpp,
  deepgram,
  aws,
  podcast,
  ramp,
  elevenLabs,
  assemblyAiJson,
  whisper,
  cueList,
];

/** The start of JSON. A bracket alone is not enough, since text may begin with "[Music]" or "[0:03]". */
const OPENING = /^\s*(?:\{\s*(?:["'}]|\w+\s*:|$)|\[\s*(?:[{"\]]|\[\s*[\d{"]|[\d.]+\s*,\s|$))/;

export const json: FormatReader = {
  detect: (text) => OPENING.test(text),
  parse(text, collector, hints) {
    const source = new JsonSource(text, parseJsonDocument(text), collector, hints);
    for (const read of SHAPES) {
      const parsed = read(source);
      if (parsed) return parsed;
    }
    return refuse('unknownFormat');
  },
};
