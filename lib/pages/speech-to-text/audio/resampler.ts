import { SAMPLE_RATE } from '../wav';

/** How many zero crossings the sinc filter has on each side. */
const ZERO_CROSSINGS = 8;
const PHASES = 64;
/** The cutoff, as a share of half the sample rate. It is under 1 so that the filter closes before aliasing begins. */
const CUTOFF = 0.9;

/** Converts mono audio of any sample rate, block by block, to 16 bits at `SAMPLE_RATE`, with no shift in time. */
export class Resampler {
  readonly #step: number;
  readonly #reach: number;
  readonly #kernels: Float32Array[];
  #buffer: Float32Array;
  /** The input that later output samples still need. */
  #held: Float32Array;
  /** Where the next output sample lies in `#held`. */
  #position: number;

  constructor(readonly rate: number) {
    this.#step = rate / SAMPLE_RATE;
    const width = rate === SAMPLE_RATE ? 1 : Math.max(1, this.#step) / CUTOFF;
    const reach = Math.ceil(ZERO_CROSSINGS * width);
    this.#reach = reach;
    this.#buffer = new Float32Array(reach);
    this.#held = this.#buffer;
    this.#position = reach;
    this.#kernels = Array.from({ length: PHASES }, (_, phase) => {
      const taps = Float32Array.from({ length: 2 * reach }, (__, tap) => {
        const distance = tap - reach + 1 - phase / PHASES;
        const angle = (Math.PI * distance) / width;
        return (angle === 0 ? 1 : Math.sin(angle) / angle) * (1 + Math.cos((Math.PI * distance) / reach));
      });
      const sum = taps.reduce((total, tap) => total + tap, 0);
      return taps.map((tap) => (tap / sum) * 32_768);
    });
  }

  take(input: Float32Array): Int16Array {
    const reach = this.#reach;
    const step = this.#step;
    const length = this.#held.length + input.length;
    if (this.#buffer.length < length) this.#buffer = new Float32Array(2 * length);
    const held = this.#buffer.subarray(0, length);
    held.set(this.#held);
    held.set(input, this.#held.length);
    const output = new Int16Array(Math.max(0, Math.ceil((held.length - reach - this.#position) / step)));
    for (let at = 0; at < output.length; at++) {
      const position = this.#position + at * step;
      const whole = Math.floor(position);
      const kernel = this.#kernels[Math.floor((position - whole) * PHASES)] as Float32Array;
      let sum = 0;
      for (let tap = 0, from = whole - reach + 1; tap < kernel.length; tap++)
        sum += (kernel[tap] as number) * (held[from + tap] ?? 0);
      output[at] = Math.max(-32_768, Math.min(32_767, Math.round(sum)));
    }
    const next = this.#position + output.length * step;
    const used = Math.max(0, Math.floor(next) - reach);
    this.#held = held.subarray(used);
    this.#position = next - used;
    return output;
  }
}
