import type { Transcript } from '@/lib/core/transcript/model';
import type { ParseOptions } from '@/lib/protocol/parser';

type Reader = (bytes: Uint8Array, options: ParseOptions) => Transcript | Promise<Transcript>;

let reader: Reader;

/** A panel reads in a worker. The background can start none, and has no controls to keep responsive. */
export function useParser(given: Reader): void {
  reader = given;
}

export async function parseBytes(bytes: Uint8Array, options: ParseOptions): Promise<Transcript> {
  return reader(bytes, options);
}
