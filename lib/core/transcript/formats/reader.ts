import type { Collector } from '../collector';
import type { Transcript } from '../model';

/** What a format's reader returns. The cues may be in any order. */
export type Parsed = Omit<Transcript, 'encoding' | 'warnings' | 'notes'>;

/** What the caller knows about the media and the track, for a file that offers a choice. */
export interface ReadHints {
  /** The language of the track. It helps to guess a legacy encoding, and is used if the file names no language. */
  language?: string;
  /** The languages that the user reads, which are a weaker hint than `language`. */
  userLanguages?: readonly string[];
  /** Picks the canvas of a IIIF manifest or the item of a feed, and helps to tell the unit of times. */
  media?: { url?: string; duration?: number };
  /** The URL of a file that nobody has called a transcript, and that is read only if it proves to be one. */
  foundAt?: string;
}

/** Both functions receive text without a byte-order mark and with `\n` as the only line end. */
export interface FormatReader {
  detect(text: string): boolean;
  parse(text: string, collector: Collector, hints: ReadHints): Parsed;
}
