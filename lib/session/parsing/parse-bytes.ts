import type { Transcript } from '@/lib/core/transcript/model';
import type { JobOptions } from '@/lib/protocol/parser';

type Reader = (bytes: Uint8Array, options: JobOptions) => Transcript | Promise<Transcript>;

let reader: Reader;

/** A panel reads in a worker. The background can start none, and has no controls to keep responsive. */
export function readWith(given: Reader): void {
  reader = given;
}

export async function readBytes(bytes: Uint8Array, options: JobOptions): Promise<Transcript> {
  return reader(bytes, options);
}
