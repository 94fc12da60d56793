import { Failure } from '@/lib/core/util/failure';
import type { RangedFile } from './ranged-file';

export interface ByteSource {
  /** Returns fewer bytes only where the source ends. */
  read(offset: number, length: number): Promise<Uint8Array>;
}

export interface ReadAheadLimits {
  /** The least that one request asks for. */
  windowBytes: number;
  /** How many answers are kept. */
  windows: number;
  /** The most requests and bytes in all. A file that needs more counts as damaged. */
  requests: number;
  bytes: number;
}

/** Serves many small reads from few requests, for walking from one header to the next. */
export class ReadAhead implements ByteSource {
  readonly #limits: ReadAheadLimits;
  #windows: { start: number; end: number; bytes: Uint8Array }[] = [];
  #requests = 0;
  #bytes = 0;

  constructor(
    readonly file: RangedFile,
    limits: ReadAheadLimits,
  ) {
    this.#limits = limits;
  }

  async read(offset: number, length: number): Promise<Uint8Array> {
    const kept = this.#windows.find(({ start, end }) => start <= offset && offset + length <= end);
    if (kept) return kept.bytes.subarray(offset - kept.start, offset - kept.start + length);
    const { windowBytes, windows, requests, bytes: maxBytes } = this.#limits;
    // The header that follows a long read is usually wanted next.
    const wanted = length > windowBytes / 2 ? length + windowBytes : windowBytes;
    if (this.#requests >= requests || this.#bytes + wanted > maxBytes) {
      throw new Failure('malformed', 'its headers are too large or too scattered');
    }
    this.#requests++;
    this.#bytes += wanted;
    const bytes = await this.file.read(offset, wanted);
    this.#windows = [{ start: offset, end: offset + wanted, bytes }, ...this.#windows].slice(0, windows);
    return bytes.subarray(0, length);
  }
}
