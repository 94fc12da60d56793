import type { Collector } from '../collector';
import type { Parsed } from '../formats/reader';
import { languageTag } from '../language';
import type { Format } from '../model';
import { nameSpeakers } from './speakers';

/** The result of reading a speech recogniser's output. */
export function recognised(format: Format, { cues }: Collector, language: unknown): Parsed {
  return { format, cues: nameSpeakers(cues), language: languageTag(language), generated: true };
}
