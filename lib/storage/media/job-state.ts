/** What a generated transcript holds until it is finished, so that its job can resume where it stopped. */

import * as v from 'valibot';

const number = v.pipe(v.number(), v.finite());
const spans = v.array(v.object({ start: number, end: number }));

/** A chunk of audio that has been sent for recognition. Times are in seconds. */
const SENT_CHUNK = v.object({
  /** The time in the media of the first sample. */
  time: number,
  /** The playback rate at which the audio was captured. */
  rate: number,
  /** The length of the audio. */
  seconds: number,
  /** The time in the media at which the chunk was cut. Any audio after that is margin. */
  end: number,
  endsInPause: v.boolean(),
  /** The spans of the media whose words are taken from this chunk. The rest of its audio is margin. */
  owned: spans,
});

/** A few seconds of a speaker's voice, as 16-bit samples. `base64` is empty until the speaker has said enough. */
const SPEAKER_SAMPLE = v.object({ name: v.string(), base64: v.pipe(v.string(), v.base64()) });

export const JOB_STATE = v.object({
  /** The name of the user's audio file, or of the chosen audio track. Empty for the media's only audio. */
  source: v.string(),
  /** The spans of the media that have been transcribed. */
  done: spans,
  /** The parts of `done` that were not silent, but came back with no words. */
  blanks: spans,
  /** The edges of `done` that lie in a pause, and so need no margin. */
  pauses: v.array(number),
  voices: v.array(SPEAKER_SAMPLE),
  /** The longest chunk to send, in seconds. It is set once the server has rejected a chunk as too large. */
  longestPiece: v.optional(number),
  /** Work that a service has begun: `ticket` is its id there, `address` the server's URL, and `piece` the chunk. */
  ordered: v.optional(v.object({ ticket: v.string(), address: v.string(), piece: SENT_CHUNK })),
});

export type SentChunk = v.InferOutput<typeof SENT_CHUNK>;
export type SpeakerSample = v.InferOutput<typeof SPEAKER_SAMPLE>;
export type JobState = v.InferOutput<typeof JOB_STATE>;
