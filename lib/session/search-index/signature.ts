/**
 * A Bloom filter of the short pieces of a text. It tells at once of most texts that a phrase is not in them, and never
 * says so wrongly. It needs no notion of words, so it serves parts of words and unspaced scripts as well.
 */
import { hashOf } from '@/lib/core/util/hash';

/** For pieces within a word, and for pieces with a space in the middle, which tell a phrase from its words. */
const WITHIN = [1, 2, 3, 4, 5];
const ACROSS = [5, 7, 9];
const PROBES = 3;
const BITS_PER_CHARACTER = 4;
const FEWEST_BYTES = 64;

/** Whether a piece counts depends on the piece alone, so each one of a phrase is also one of a text that has it. */
function forEachPiece(folded: string, take: (hash: number) => void): void {
  let wordStart = 0;
  for (let at = 0; at < folded.length; at++) {
    if (folded[at] === ' ') {
      wordStart = at + 1;
      for (const length of ACROSS) {
        const from = at - (length >> 1);
        if (from >= 0 && from + length <= folded.length) take(hashOf(folded, from, from + length));
      }
    } else {
      for (const length of WITHIN) if (at + 1 - length >= wordStart) take(hashOf(folded, at + 1 - length, at + 1));
    }
  }
}

function bitOf(hash: number, probe: number, bytes: number): number {
  return (Math.imul(hash ^ (hash >>> 15), 0x9e3779b1 + probe * 0x3c6ef372) >>> 4) % (bytes * 8);
}

/** The texts are folded, as the phrases must be. */
export function signatureOf(texts: readonly string[]): Uint8Array {
  const length = texts.reduce((sum, text) => sum + text.length, 0);
  const bits = new Uint8Array(Math.max(FEWEST_BYTES, Math.ceil((length * BITS_PER_CHARACTER) / 8)));
  const set = (hash: number): void => {
    for (let probe = 0; probe < PROBES; probe++) {
      const bit = bitOf(hash, probe, bits.length);
      bits[bit >> 3] = (bits[bit >> 3] ?? 0) | (1 << (bit & 7));
    }
  };
  for (const text of texts) forEachPiece(text, set);
  return bits;
}

/** Gives the test of whether the texts of a signature may have the phrase. */
export function sieveFor(folded: string): (signature: Uint8Array) => boolean {
  const hashes: number[] = [];
  forEachPiece(folded, (hash) => hashes.push(hash));
  return (bits) =>
    hashes.every((hash) => {
      for (let probe = 0; probe < PROBES; probe++) {
        const bit = bitOf(hash, probe, bits.length);
        if (!((bits[bit >> 3] ?? 0) & (1 << (bit & 7)))) return false;
      }
      return true;
    });
}
