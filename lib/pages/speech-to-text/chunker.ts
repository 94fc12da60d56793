import type { AudioBlock } from './audio/audio-source';
import { findCut } from './pauses';
import { SAMPLE_RATE } from './wav';

/** Seconds. Where a cut is in no pause, both pieces get this much of the other, so that each hears its words whole. */
export const MARGIN = 2;
/** A piece is cut in this last share of its room. */
const SEARCHED = 0.4;
/** Seconds. Sound that is off by less goes on, and by more than the second it is another place in the media. */
const DRIFT = { ignored: 0.08, bridged: 0.5 };

export interface AudioChunk extends Omit<AudioBlock, 'samples'> {
  samples: Int16Array;
  /** In the media's time. The sound before the start and after the end is only margin. */
  start: number;
  end: number;
  endsInPause: boolean;
}

/** Gathers sound, and cuts it at pauses into pieces. It holds one piece at most. */
export class Chunker {
  #buffer = new Int16Array(0);
  #length = 0;
  #from = { time: 0, rate: 1 };
  /** Where the sound is whole from, since it last jumped. */
  #start = 0;

  constructor(
    /** Gives the seconds of sound that the next piece may have. */
    private readonly room: () => number,
    /** For sound that may begin and stop inside a word: how many of the media's seconds there are only margin. */
    private readonly edge = 0,
  ) {}

  *add({ time, rate, samples }: AudioBlock): Generator<AudioChunk> {
    const drift = (time - this.#timeAt(this.#length)) / rate;
    if (this.#length === 0 || rate !== this.#from.rate || Math.abs(drift) > DRIFT.bridged) {
      yield* this.flush();
      [this.#from, this.#start, this.#length] = [{ time, rate }, time + this.edge, 0];
    }
    const offset = this.#length > 0 && Math.abs(drift) > DRIFT.ignored ? Math.round(drift * SAMPLE_RATE) : 0;
    if (offset > 0) this.#append(new Int16Array(offset));
    this.#append(samples.subarray(Math.max(0, -offset)));
    while (this.#length > this.#most()) yield this.#cut();
  }

  /** Gives what is left. The sound around its edge stays, in case it goes on from there. */
  *flush(): Generator<AudioChunk> {
    if (this.#length === 0) return;
    const margin = Math.round((this.edge / this.#from.rate) * SAMPLE_RATE);
    yield this.#take(this.#length - margin, margin, false);
  }

  #most(): number {
    return Math.floor(this.room() * SAMPLE_RATE);
  }

  #timeAt(offset: number): number {
    return this.#from.time + (offset / SAMPLE_RATE) * this.#from.rate;
  }

  #append(samples: Int16Array): void {
    const length = this.#length + samples.length;
    if (length > this.#buffer.length) {
      const larger = new Int16Array(Math.max(length, this.#most()) + SAMPLE_RATE);
      larger.set(this.#buffer.subarray(0, this.#length));
      this.#buffer = larger;
    }
    this.#buffer.set(samples, this.#length);
    this.#length = length;
  }

  #cut(): AudioChunk {
    const most = this.#most();
    const { at, isPause } = findCut(this.#buffer.subarray(0, most), most * (1 - SEARCHED), most - MARGIN * SAMPLE_RATE);
    return this.#take(at, isPause ? 0 : MARGIN * SAMPLE_RATE, isPause);
  }

  /** Both the piece and what stays get `margin` samples from the other side of `at`. */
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
