import type { Collector } from '../collector';
import type { Transcript } from '../model';

/** What a format's reader returns. The cues may be in any order. */
export type Parsed = Omit<Transcript, 'encoding' | 'warnings' | 'notes'>;

/** What the caller knows about the media and the track, for a file that offers a choice. */
export interface ReadHints {
  /** The language of the track. It helps to guess a legacy encoding, and is used if the file names no language. */
  language?: string;
  /** Picks the canvas of a IIIF manifest. */
  media?: { url?: string; duration?: number };
}

/** Both functions receive text without a byte-order mark and with `\n` as the only line end. */
export interface FormatReader {
  detect(text: string): boolean;
  parse(text: string, collector: Collector, hints: ReadHints): Parsed;
}
