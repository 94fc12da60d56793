import type { Span } from '@/lib/core/transcript/model';

/** A moment of mono sound at the recognisers' sample rate. */
export interface AudioBlock {
  /** In the media, of the first sample. */
  time: number;
  /** Seconds of the media in each second of the sound. It is the speed at which it was captured. */
  rate: number;
  samples: Int16Array;
}

/** Sound that is read as fast as it can be decoded. */
export interface DecodedAudio {
  kind: 'file' | 'stream' | 'local';
  /** It may be an estimate. */
  duration: number;
  /** The names of its versions, such as languages, if it has several, and of the one that is read. */
  versions?: { all: string[]; chosen: string };
  read(span: Span, signal: AbortSignal): AsyncIterable<AudioBlock>;
  close(): void;
}

/** Sound that can be had only as it plays. */
export interface CapturedAudio {
  kind: 'captured';
  /** Infinite where it is not known. */
  duration: number;
  /** `idle` tells that playback has stopped, so that no more will follow on. */
  listen(signal: AbortSignal): AsyncIterable<AudioBlock | 'idle'>;
  close(): void;
}

export type AudioSource = DecodedAudio | CapturedAudio;

export interface AudioOptions {
  signal: AbortSignal;
  /** The name of a version. Without it, it is the main one. */
  version?: string;
}
