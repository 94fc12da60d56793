import type { Cue, Transcript } from '@/lib/core/transcript/model';
import type { PackedCues } from '@/lib/core/transcript/packed-cues';
import type { ReadOptions } from '@/lib/core/transcript/read';
import type { Fault } from '@/lib/core/util/failure';

/** `isPart` is for a segment of a stream, too little of its track to tell whether names are the rule. */
export type ParseOptions = ReadOptions & {
  isPart?: boolean;
  /** Hears the first cues of a large file, where they can be read apart from the rest. */
  onOpening?(cues: Cue[]): void;
};

export interface ParseRequest {
  bytes: Uint8Array;
  options: ParseOptions;
  /** A worker cannot read the preferences. */
  debugLog: boolean;
}

/** An opening, shares from 0 to 1, and then the cues in batches, come before the end. */
export type ParseMessage =
  | { share: number }
  | { opening: Cue[] }
  | { batch: PackedCues }
  | { transcript: Omit<Transcript, 'cues'> }
  | { fault: Fault };
