import { readFileSync } from 'node:fs';
import type { Container, ContainerTools } from '@/lib/core/containers/container';
import { openContainer } from '@/lib/core/containers/open-container';
import type { ByteRange } from '@/lib/core/streams/stream';
import { readTranscript } from '@/lib/core/transcript/read';
import { Failure } from '@/lib/core/util/failure';
import { type Row, rowsOf } from '../streams/site';

export const FIXTURES = 'test/fixtures/containers';

/** A number stands for that many zeros, so that a large file needs no memory. */
export type Part = Uint8Array | number;

export interface Quirks {
  hidesSize?: boolean;
  ignoresRanges?: boolean;
  /** The most that one answer holds. */
  maxBytes?: number;
}

export const lengthOf = (parts: Part[]): number =>
  parts.reduce<number>((sum, part) => sum + (typeof part === 'number' ? part : part.length), 0);

/** A server in memory, which has one file and counts what it sends. */
export class Server implements ContainerTools {
  requests = 0;
  sentBytes = 0;
  size = 0;
  failsAt: (range: ByteRange) => boolean = () => false;
  readonly #pieces: { offset: number; bytes: Uint8Array }[] = [];

  constructor(
    file: Uint8Array | Part[],
    readonly quirks: Quirks = {},
  ) {
    for (const part of Array.isArray(file) ? file : [file]) {
      if (typeof part !== 'number') this.#pieces.push({ offset: this.size, bytes: part });
      this.size += lengthOf([part]);
    }
  }

  async fetchRange([first, last]: ByteRange): ReturnType<ContainerTools['fetchRange']> {
    const { hidesSize, ignoresRanges, maxBytes = Infinity } = this.quirks;
    this.requests++;
    if (!Number.isSafeInteger(first) || !Number.isSafeInteger(last) || first < 0 || last < first) {
      throw new Error(`The range ${first}-${last} is not valid.`);
    }
    if (this.failsAt([first, last])) throw new Failure('unreachable');
    if (ignoresRanges) return { bytes: this.#send(0, this.size) };
    if (first >= this.size) throw new Failure('httpStatus', '416');
    const bytes = this.#send(first, Math.min(last + 1, first + maxBytes, this.size));
    return { bytes, isPart: true, size: hidesSize ? undefined : this.size };
  }

  read: ContainerTools['read'] = async (bytes) => readTranscript(bytes);

  open(): Promise<Container> {
    return openContainer(this);
  }

  /** The cues of the first track. */
  async rows(): Promise<Row[]> {
    return rowsOf((await (await this.open()).tracks[0].read()).cues);
  }

  #send(start: number, end: number): Uint8Array {
    const answer = new Uint8Array(end - start);
    for (const { offset, bytes } of this.#pieces) {
      if (offset >= end || offset + bytes.length <= start) continue;
      answer.set(bytes.subarray(Math.max(0, start - offset), end - offset), Math.max(0, offset - start));
    }
    this.sentBytes += answer.length;
    return answer;
  }
}

export function fixture(name: string): Buffer {
  return readFileSync(`${FIXTURES}/${name}`);
}

export function demoRows(name: 'en' | 'de' | 'chapters'): Row[] {
  return rowsOf(readTranscript(readFileSync(`demo/media/lesson.${name}.vtt`)).cues);
}
