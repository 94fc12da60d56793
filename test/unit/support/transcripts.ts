import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Transcript } from '@/lib/core/transcript/model';
import { type ReadOptions, readTranscript } from '@/lib/core/transcript/read';
import { Failure } from '@/lib/core/util/failure';

export const FIXTURES = join(import.meta.dirname, '../../fixtures/transcripts');

export function fixture(name: string): Uint8Array {
  return readFileSync(join(FIXTURES, name));
}

export function read(input: string | Uint8Array, options?: ReadOptions): Transcript {
  return readTranscript(typeof input === 'string' ? Buffer.from(input) : input, options);
}

export function textsOf(input: string | Uint8Array, options?: ReadOptions): string[] {
  return read(input, options).cues.map((cue) => cue.text);
}

/** Each cue as `[start, end, text]`. */
export function rowsOf({ cues }: Transcript): [number, number, string][] {
  return cues.map(({ start, end, text }) => [start, end, text]);
}

export function warningsOf({ warnings }: Transcript): string[] {
  return warnings.map(({ code, detail }) => `${code} ${detail}`);
}

export function failureOf(input: string | Uint8Array, options?: ReadOptions): Failure {
  try {
    read(input, options);
  } catch (error) {
    if (error instanceof Failure) return error;
    throw error;
  }
  throw new Error('The input was read without a failure.');
}
