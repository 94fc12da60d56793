import { concatenate } from '@/lib/core/util/bytes';
import { Failure } from '@/lib/core/util/failure';
import type { ContainerTools, ContainerTrack } from '../container';

/** A file up to this size is downloaded without asking. */
const SMALL_FILE_BYTES = 32 * 1024 * 1024;
/** Some servers cut a long range short. The rest is then asked for, but not byte by byte. */
const MAX_PARTS = 64;

/** A file on a server, which may hide the file's size or ignore ranges. */
export class RangedFile {
  /** Undefined until the server has stated the size or sent the end of the file. */
  size: number | undefined;
  readonly #tools: ContainerTools;
  #whole: Uint8Array | undefined;
  /** The file is known to have no byte from this offset on. */
  #limit = Number.MAX_SAFE_INTEGER;

  constructor(tools: ContainerTools) {
    this.#tools = tools;
  }

  /** Returns fewer bytes only where the file ends. */
  async read(offset: number, length: number): Promise<Uint8Array> {
    const parts: Uint8Array[] = [];
    const end = (): number => Math.min(offset + length, this.size ?? this.#limit);
    for (let at = offset; at >= 0 && at < end(); ) {
      if (this.#whole) return this.#whole.subarray(offset, offset + length);
      if (parts.length === MAX_PARTS) throw new Failure('emptyAnswer');
      const part = await this.#fetch(at, end());
      if (part.length === 0) break;
      parts.push(part);
      at += part.length;
    }
    return parts.length === 1 && parts[0] ? parts[0] : concatenate(parts);
  }

  /**
   * The field of a track that can be read only by going through the whole file.
   * @param declaredSize What the file itself says, for when the server does not.
   */
  wholeFileCost(declaredSize = Infinity): Pick<ContainerTrack, 'wholeFileBytes'> {
    const size = this.size ?? declaredSize;
    if (this.#whole || size <= SMALL_FILE_BYTES) return {};
    return { wholeFileBytes: Number.isFinite(size) ? size : 0 };
  }

  async #fetch(start: number, end: number): Promise<Uint8Array> {
    const answer = await this.#tools.fetchRange([start, end - 1]).catch(ignorePastEnd);
    if (!answer) {
      this.#limit = Math.min(this.#limit, start);
      return new Uint8Array();
    }
    const { bytes, isPart, size } = answer;
    if (!isPart) {
      this.#whole = bytes;
      this.size = bytes.length;
      return bytes.subarray(start, end);
    }
    this.size ??= size ?? (bytes.length < end - start ? start + bytes.length : undefined);
    if (start === 0 && bytes.length === this.size) this.#whole = bytes;
    return bytes.subarray(0, end - start);
  }
}

function ignorePastEnd(error: unknown): undefined {
  if (!(error instanceof Failure && error.code === 'httpStatus' && error.detail === '416')) throw error;
}
