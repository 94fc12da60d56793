/** The messages to and from the worker that parses transcripts. */

import type { Cue, Transcript } from '@/lib/core/transcript/model';
import type { PackedCues } from '@/lib/core/transcript/packed-cues';
import type { ReadOptions } from '@/lib/core/transcript/read';
import type { Fault } from '@/lib/core/util/failure';

export type ParseOptions = ReadOptions & {
  /**
   * The bytes are one segment of a stream, which is too little of a track to tell whether cues start with speaker
   * names.
   */
  isPart?: boolean;
  /** Receives the first cues of a large file early, if they can be parsed apart from the rest. */
  onOpening?(cues: Cue[]): void;
};

export interface ParseRequest {
  bytes: Uint8Array;
  options: ParseOptions;
  /** Whether the debug log is on. A worker cannot read the preferences itself. */
  debugLog: boolean;
}

/** From the worker. A `transcript` or a `fault` is the last message for a request. */
export type ParseMessage =
  // The first cues of a large file, to show while the rest is parsed.
  | { opening: Cue[] }
  // The progress, from 0 to 1.
  | { share: number }
  // The cues follow in batches, once parsing is done.
  | { batch: PackedCues }
  | { transcript: Omit<Transcript, 'cues'> }
  | { fault: Fault };
