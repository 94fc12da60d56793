/** What a generated transcript holds until it is finished, so that its job can go on where it stopped. */
import * as v from 'valibot';

const number = v.pipe(v.number(), v.finite());
const spans = v.array(v.object({ start: number, end: number }));

const SENT_CHUNK = v.object({
  /** In the media, of its first sample. */
  time: number,
  rate: number,
  /** The length of its sound. */
  seconds: number,
  end: number,
  endsInPause: v.boolean(),
  /** The parts of the media whose words it is to give. The rest of its sound is margin. */
  owned: spans,
});

/** A few seconds of a speaker, as 16-bit samples. They are empty until the speaker has said enough. */
const VOICE = v.object({ name: v.string(), base64: v.pipe(v.string(), v.base64()) });

export const JOB_STATE = v.object({
  /** The name of the user's file, or of the version of the sound. Empty for the media's only sound. */
  source: v.string(),
  done: spans,
  /** The parts of `done` that were not silent, and came back with no word. */
  blanks: spans,
  /** The edges of `done` that lie in a pause, and so need no margin. */
  pauses: v.array(number),
  voices: v.array(VOICE),
  /** In seconds, once the server has refused a piece for its size. */
  longestPiece: v.optional(number),
  /** A piece that a service has been told to work on. */
  ordered: v.optional(v.object({ ticket: v.string(), address: v.string(), piece: SENT_CHUNK })),
});

export type SentChunk = v.InferOutput<typeof SENT_CHUNK>;
export type SpeakerSample = v.InferOutput<typeof VOICE>;
export type JobState = v.InferOutput<typeof JOB_STATE>;
