import type { Collector } from '../collector';
import type { Transcript } from '../model';

/** The cues may be in any order. */
export type Parsed = Omit<Transcript, 'encoding' | 'warnings' | 'notes'>;

/** What is known of the media and the track, for a file that offers a choice. */
export interface Wanted {
  /** The language of the track. It helps to guess a legacy encoding, and stands in where the file names none. */
  language?: string;
  /** Picks the canvas of a IIIF manifest. */
  media?: { url?: string; duration?: number };
}

/** Both functions get text without a byte-order mark and with `\n` as the only line end. */
export interface FormatReader {
  detect(text: string): boolean;
  parse(text: string, found: Collector, wanted: Wanted): Parsed;
}
