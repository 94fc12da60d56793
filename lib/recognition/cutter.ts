import { findCut } from './pauses';
import type { Chunk } from './sound/sound';
import { SAMPLE_RATE } from './wav';

/** Seconds. Where a cut is in no pause, both pieces get this much of the other, so that each hears its words whole. */
export const MARGIN = 2;
/** A piece is cut in this last share of its room. */
const SEARCHED = 0.4;
/** Seconds. Sound that is off by less goes on, and by more than the second it is another place in the media. */
const DRIFT = { ignored: 0.08, bridged: 0.5 };

export interface Piece extends Omit<Chunk, 'samples'> {
  samples: Int16Array;
  /** In the media's time. The sound after it is only margin. */
  end: number;
  endsInPause: boolean;
}

/** Gathers sound, and cuts it at pauses into pieces. It holds one piece at most. */
export class Cutter {
  #buffer = new Int16Array(0);
  #length = 0;
  #from = { time: 0, rate: 1 };

  /** `room` gives the seconds of sound that the next piece may have. */
  constructor(private readonly room: () => number) {}

  *add({ time, rate, samples }: Chunk): Generator<Piece> {
    const drift = (time - this.#timeAt(this.#length)) / rate;
    if (rate !== this.#from.rate || Math.abs(drift) > DRIFT.bridged) yield* this.flush();
    if (this.#length === 0) this.#from = { time, rate };
    const offset = this.#length > 0 && Math.abs(drift) > DRIFT.ignored ? Math.round(drift * SAMPLE_RATE) : 0;
    if (offset > 0) this.#append(new Int16Array(offset));
    this.#append(samples.subarray(Math.max(0, -offset)));
    while (this.#length > this.#most()) yield this.#cut();
  }

  /** Gives what is left. */
  *flush(): Generator<Piece> {
    if (this.#length === 0) return;
    const samples = this.#buffer.slice(0, this.#length);
    const end = this.#timeAt(this.#length);
    this.#length = 0;
    yield { ...this.#from, samples, end, endsInPause: false };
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

  #cut(): Piece {
    const most = this.#most();
    const { at, isPause } = findCut(this.#buffer.subarray(0, most), most * (1 - SEARCHED), most - MARGIN * SAMPLE_RATE);
    const margin = isPause ? 0 : MARGIN * SAMPLE_RATE;
    const piece = {
      ...this.#from,
      samples: this.#buffer.slice(0, at + margin),
      end: this.#timeAt(at),
      endsInPause: isPause,
    };
    this.#from = { ...this.#from, time: this.#timeAt(at - margin) };
    this.#buffer.copyWithin(0, at - margin, this.#length);
    this.#length -= at - margin;
    return piece;
  }
}
