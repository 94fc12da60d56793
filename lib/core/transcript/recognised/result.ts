import type { Collector } from '../collector';
import type { Parsed } from '../formats/reader';
import { languageTag } from '../language';
import type { Format } from '../model';
import { nameSpeakers } from './speakers';

/** Builds the result for a speech recogniser's output, with readable speaker names and a language tag. */
export function recogniserResult(format: Format, { cues }: Collector, language: unknown): Parsed {
  return { format, cues: nameSpeakers(cues), language: languageTag(language), generated: true };
}
