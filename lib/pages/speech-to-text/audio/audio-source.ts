import type { Span } from '@/lib/core/transcript/model';

/** A short block of mono samples at `SAMPLE_RATE`. */
export interface AudioBlock {
  /** The media time of the first sample. */
  time: number;
  /** Seconds of media per second of audio: the playback speed at which the block was captured. */
  rate: number;
  samples: Int16Array;
}

/** Audio that is read as fast as it can be decoded. */
export interface DecodedAudio {
  kind: 'file' | 'stream' | 'local';
  /** In seconds. It may be an estimate. */
  duration: number;
  /** If the audio has several versions, such as languages: all their names, and the name of the one that is read. */
  versions?: { all: string[]; chosen: string };
  read(span: Span, signal: AbortSignal): AsyncIterable<AudioBlock>;
  close(): void;
}

/** Audio that can only be recorded as it plays. */
export interface CapturedAudio {
  kind: 'captured';
  /** In seconds. Infinite if unknown. */
  duration: number;
  /** Yields `idle` when playback has stopped, so that the next block will not continue the last. */
  listen(signal: AbortSignal): AsyncIterable<AudioBlock | 'idle'>;
  close(): void;
}

export type AudioSource = DecodedAudio | CapturedAudio;

export interface AudioOptions {
  signal: AbortSignal;
  /** The name of the version to read. The default is the main version. */
  version?: string;
}
