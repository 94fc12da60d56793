import type { Transcript } from '@/lib/core/transcript/model';
import type { ParseOptions } from '@/lib/protocol/parser';

type Parser = (bytes: Uint8Array, options: ParseOptions) => Transcript | Promise<Transcript>;

let currentParser: Parser;

/**
 * Sets the parser for this context. A panel parses in a worker. The background parses on its own thread, since it
 * cannot start a worker and has no controls to keep responsive.
 */
export function setParser(parser: Parser): void {
  currentParser = parser;
}

export async function parseBytes(bytes: Uint8Array, options: ParseOptions): Promise<Transcript> {
  return currentParser(bytes, options);
}
