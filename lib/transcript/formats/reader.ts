import type { Collector } from '../collector';
import type { Cue, Format } from '../model';

export interface Parsed {
  /** In any order. */
  cues: Cue[];
  language?: string;
}

/** Both functions get text without a byte-order mark and with `\n` as the only line end. */
export interface FormatReader {
  format: Format;
  detect(text: string): boolean;
  parse(text: string, found: Collector): Parsed;
}
