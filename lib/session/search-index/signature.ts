/**
 * A signature is a Bloom filter of a text's n-grams. It quickly rules out most texts that lack a phrase, and never a
 * text that has it. It needs no notion of words, so it also works for parts of words and for unspaced scripts.
 */
import { hashOf } from '@/lib/core/util/hash';

/** The lengths of n-grams within a word. */
const LENGTHS_WITHIN_WORD = [1, 2, 3, 4, 5];
/** The lengths of n-grams with a space in the middle, which distinguish a phrase from its separate words. */
const LENGTHS_ACROSS_WORDS = [5, 7, 9];
const PROBES = 3;
const BITS_PER_CHARACTER = 4;
const MIN_BYTES = 64;

/**
 * Whether an n-gram counts does not depend on its surroundings, so every n-gram of a phrase is also an n-gram of any
 * text that contains the phrase.
 */
function forEachNgram(folded: string, onHash: (hash: number) => void): void {
  let wordStart = 0;
  for (let at = 0; at < folded.length; at++) {
    if (folded[at] === ' ') {
      wordStart = at + 1;
      for (const length of LENGTHS_ACROSS_WORDS) {
        const from = at - (length >> 1);
        if (from >= 0 && from + length <= folded.length) onHash(hashOf(folded, from, from + length));
      }
    } else {
      for (const length of LENGTHS_WITHIN_WORD)
        if (at + 1 - length >= wordStart) onHash(hashOf(folded, at + 1 - length, at + 1));
    }
  }
}

function bitOf(hash: number, probe: number, bytes: number): number {
  return (Math.imul(hash ^ (hash >>> 15), 0x9e3779b1 + probe * 0x3c6ef372) >>> 4) % (bytes * 8);
}

/** The texts must be folded, as must the phrases that are tested against the signature. */
export function signatureOf(texts: readonly string[]): Uint8Array {
  const length = texts.reduce((sum, text) => sum + text.length, 0);
  const bits = new Uint8Array(Math.max(MIN_BYTES, Math.ceil((length * BITS_PER_CHARACTER) / 8)));
  const set = (hash: number): void => {
    for (let probe = 0; probe < PROBES; probe++) {
      const bit = bitOf(hash, probe, bits.length);
      bits[bit >> 3] = (bits[bit >> 3] ?? 0) | (1 << (bit & 7));
    }
  };
  for (const text of texts) forEachNgram(text, set);
  return bits;
}

/** Returns a test of whether the texts behind a signature may contain the folded phrase. */
export function signatureTestFor(folded: string): (signature: Uint8Array) => boolean {
  const hashes: number[] = [];
  forEachNgram(folded, (hash) => hashes.push(hash));
  return (bits) =>
    hashes.every((hash) => {
      for (let probe = 0; probe < PROBES; probe++) {
        const bit = bitOf(hash, probe, bits.length);
        if (!((bits[bit >> 3] ?? 0) & (1 << (bit & 7)))) return false;
      }
      return true;
    });
}
