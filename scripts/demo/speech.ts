import { execFileSync } from 'node:child_process';

export const SAMPLE_RATE = 22_050;

const BYTES_PER_SAMPLE = 2;
const WAV_HEADER_BYTES = 44;
const SILENCE_LEVEL = 40;
const WORDS_PER_MINUTE = 145;

/** Milliseconds from the start of a recording. */
export interface Span {
  start: number;
  end: number;
}

/** Mono 16-bit speech, built up sentence by sentence so that each one's place is measured, not estimated. */
export class Recording {
  readonly #chunks: Buffer[] = [];
  #samples = 0;

  /** The length so far, in milliseconds. */
  get length(): number {
    return Math.round((this.#samples / SAMPLE_RATE) * 1000);
  }

  get pcm(): Buffer {
    return Buffer.concat(this.#chunks);
  }

  pause(milliseconds: number): void {
    this.#append(Buffer.alloc(Math.round((milliseconds / 1000) * SAMPLE_RATE) * BYTES_PER_SAMPLE));
  }

  say(text: string, voice: string): Span {
    const wav = execFileSync('espeak-ng', ['--stdout', '-v', voice, '-s', `${WORDS_PER_MINUTE}`, '-a', '80', text]);
    const start = this.length;
    this.#append(trimSilence(wav.subarray(WAV_HEADER_BYTES)));
    return { start, end: this.length };
  }

  #append(pcm: Buffer): void {
    this.#chunks.push(pcm);
    this.#samples += pcm.length / BYTES_PER_SAMPLE;
  }
}

function trimSilence(pcm: Buffer): Buffer {
  const isSilent = (offset: number): boolean => Math.abs(pcm.readInt16LE(offset)) < SILENCE_LEVEL;
  let start = 0;
  let end = pcm.length;
  while (start < end && isSilent(start)) start += BYTES_PER_SAMPLE;
  while (end > start && isSilent(end - BYTES_PER_SAMPLE)) end -= BYTES_PER_SAMPLE;
  return pcm.subarray(start, end);
}
