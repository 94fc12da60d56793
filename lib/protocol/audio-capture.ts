/** How a panel gets a player's audio from its frame, to generate a transcript. */

export interface AudioInfo {
  /** The URL of the media, if the player has one. */
  url?: string;
  /** The media is encrypted (DRM). */
  isProtected: boolean;
  /** The browser can record the element's audio as it plays. */
  canRecord: boolean;
}

/** A chunk of a take. A take is one unbroken span of playback, recorded as a WebM file. */
export interface RecordedChunk {
  /** The number of the take. */
  take: number;
  /** Where in the media the take began, in seconds. */
  time: number;
  /** The playback rate during the take. */
  rate: number;
  base64: string;
  /** Present on a take's last chunk: `ended` if the media has ended too, and otherwise `stopped`. */
  end?: 'stopped' | 'ended';
}
