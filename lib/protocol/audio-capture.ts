export interface AudioInfo {
  url?: string;
  isProtected: boolean;
  canRecord: boolean;
}

/** A part of a take, which is one unbroken stretch of playback as a WebM file. */
export interface RecordedChunk {
  take: number;
  /** In the media, where the take began. */
  time: number;
  rate: number;
  base64: string;
  /** On its last part: whether the media has ended too. */
  end?: 'stopped' | 'ended';
}
