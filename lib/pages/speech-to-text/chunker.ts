import type { AudioBlock } from './audio/audio-source';
import { findCut } from './pauses';
import { SAMPLE_RATE } from './wav';

/** In seconds. Where a cut is not in a pause, both chunks extend this far past it, so that their words are whole. */
export const MARGIN_SECONDS = 2;
/** A cut is looked for in this last share of a chunk's maximum length. */
const SEARCHED_SHARE = 0.4;
/**
 * How far a block may start from where the previous block ended. Drift up to `ignored` is ignored, and up to `bridged`
 * it is padded or trimmed. More than that is a jump to another position in the media.
 */
const DRIFT_SECONDS = { ignored: 0.08, bridged: 0.5 };

export interface AudioChunk extends Omit<AudioBlock, 'samples'> {
  samples: Int16Array;
  /** In media time. Any audio before `start` or after `end` is only margin. */
  start: number;
  end: number;
  endsInPause: boolean;
}

/** Collects blocks of audio, and cuts them into chunks at pauses. It buffers one chunk at most. */
export class Chunker {
  #buffer = new Int16Array(0);
  #length = 0;
  /** The media time and playback speed at the start of the buffer. */
  #from = { time: 0, rate: 1 };
  /** The media time from which the audio is reliable, since the last jump. */
  #start = 0;

  constructor(
    /** Returns the maximum length of the next chunk. */
    private readonly maxSeconds: () => number,
    /** For audio that may start and stop inside a word: how many seconds of media at each end are only margin. */
    private readonly edge = 0,
  ) {}

  *add({ time, rate, samples }: AudioBlock): Generator<AudioChunk> {
    const drift = (time - this.#timeAt(this.#length)) / rate;
    if (this.#length === 0 || rate !== this.#from.rate || Math.abs(drift) > DRIFT_SECONDS.bridged) {
      yield* this.flush();
      this.#from = { time, rate };
      this.#start = time + this.edge;
      this.#length = 0;
    }
    const offset = this.#length > 0 && Math.abs(drift) > DRIFT_SECONDS.ignored ? Math.round(drift * SAMPLE_RATE) : 0;
    if (offset > 0) this.#append(new Int16Array(offset));
    this.#append(samples.subarray(Math.max(0, -offset)));
    while (this.#length > this.#maxSamples()) yield this.#cut();
  }

  /** Yields what is left. The audio around its end stays buffered, in case playback continues from there. */
  *flush(): Generator<AudioChunk> {
    if (this.#length === 0) return;
    const margin = Math.round((this.edge / this.#from.rate) * SAMPLE_RATE);
    yield this.#take(this.#length - margin, margin, false);
  }

  #maxSamples(): number {
    return Math.floor(this.maxSeconds() * SAMPLE_RATE);
  }

  #timeAt(offset: number): number {
    return this.#from.time + (offset / SAMPLE_RATE) * this.#from.rate;
  }

  #append(samples: Int16Array): void {
    const length = this.#length + samples.length;
    if (length > this.#buffer.length) {
      const larger = new Int16Array(Math.max(length, this.#maxSamples()) + SAMPLE_RATE);
      larger.set(this.#buffer.subarray(0, this.#length));
      this.#buffer = larger;
    }
    this.#buffer.set(samples, this.#length);
    this.#length = length;
  }

  #cut(): AudioChunk {
    const limit = this.#maxSamples();
    const { at, isPause } = findCut(
      this.#buffer.subarray(0, limit),
      limit * (1 - SEARCHED_SHARE),
      limit - MARGIN_SECONDS * SAMPLE_RATE,
    );
    return this.#take(at, isPause ? 0 : MARGIN_SECONDS * SAMPLE_RATE, isPause);
  }

  /** Cuts a chunk off at `at`. The chunk and the rest of the buffer each get `margin` samples from beyond the cut. */
  #take(at: number, margin: number, endsInPause: boolean): AudioChunk {
    const samples = this.#buffer.slice(0, at + margin);
    const chunk = { ...this.#from, samples, start: Math.max(this.#start, this.#from.time), end: this.#timeAt(at) };
    const used = Math.max(0, at - margin);
    this.#from = { ...this.#from, time: this.#timeAt(used) };
    this.#buffer.copyWithin(0, used, this.#length);
    this.#length -= used;
    return { ...chunk, endsInPause };
  }
}
