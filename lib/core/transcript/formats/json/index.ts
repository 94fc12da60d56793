import { refuse } from '@/lib/core/transcript/refuse';
import { parseJsonDocument } from '@/lib/core/transcript/syntax/json';
import type { FormatReader, Parsed } from '../reader';
import { assemblyAiJson } from './assemblyai';
import { aws } from './aws';
import { readByShape, surveyByShape } from './by-shape';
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
];

/**
 * Whisper's format and a bare list of cues have such common keys that other programs use them too, with times in other
 * units or for text that is not speech. So the survey decides whether their readers apply.
 */
function readCommonShape(source: JsonSource): Parsed | undefined {
  const survey = surveyByShape(source);
  const [speech] = survey.speech;
  const { root } = source;
  const isAlwaysInSeconds = ('version' in root && 'cues' in root) || ('text' in root && 'segments' in root);
  // In these formats, hundredths of a second are less likely than long cues with little text.
  const isPlain = !source.hints.foundAt && (isAlwaysInSeconds || (speech?.perSecond ?? 1) < 1000);
  const isRecognised = speech?.perSecond === 1 && !survey.chapters;
  return (
    (isPlain || isRecognised ? whisper(source) : undefined) ??
    (isPlain ? cueList(source) : undefined) ??
    readByShape(source, survey)
  );
}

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
    return readCommonShape(source) ?? refuse('unknownFormat');
  },
};
