import { refuse } from '@/lib/core/transcript/refuse';
import { parseJsonDocument } from '@/lib/core/transcript/syntax/json';
import type { FormatReader, Parsed } from '../reader';
import { assemblyAiJson } from './assemblyai';
import { aws } from './aws';
import { readByShape, surveyByShape } from './by-shape';
import type { JudgedList } from './by-shape/timed-list';
import { cueList } from './cue-list';
import { deepgram } from './deepgram';
import { elevenLabs } from './elevenlabs';
import { embeddedFile } from './embedded-file';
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

/** Where Whisper's format and a plain list of cues have their items. */
const COMMON_PATHS = ['', '/cues', '/segments', '/words'];

/** Whether a list in a common format cannot be in seconds, which those formats are meant to have. */
function isInOtherUnit({ perSecond, usualLength, parts }: JudgedList, { root }: JsonSource): boolean {
  const isOwnOrWhispers = 'cues' in root ? 'version' in root || 'format' in root : 'text' in root && 'segments' in root;
  // Chapters last minutes, but not a quarter of an hour each, and there are not dozens of them.
  const isTooLong = usualLength >= 800 || (usualLength >= 100 && (parts[0]?.length ?? 0) >= 30);
  return !isOwnOrWhispers && perSecond >= 1000 && isTooLong;
}

/**
 * Whisper's format and a plain list of cues have such common keys that other programs use them too, with times in other
 * units or for text that is not speech. So the survey decides whether their readers apply.
 */
function readCommonShape(source: JsonSource): Parsed | undefined {
  const survey = surveyByShape(source);
  const common = survey.speech.find(({ path }) => COMMON_PATHS.includes(path));
  if (source.hints.foundAt) {
    const isWhispers = common?.perSecond === 1 && common.path !== '' && !survey.chapters;
    return (isWhispers ? whisper(source) : undefined) ?? readByShape(source, survey);
  }
  const isInSeconds = !common || !isInOtherUnit(common, source);
  return (isInSeconds ? (whisper(source) ?? cueList(source)) : undefined) ?? readByShape(source, survey);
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
    return readCommonShape(source) ?? embeddedFile(source) ?? refuse('unknownFormat');
  },
};
