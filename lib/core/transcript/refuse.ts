import { Failure } from '@/lib/core/util/failure';
import type { ReadErrorCode } from './model';

/** Throws the failure that tells the user why a file cannot be read. As a call, it can follow `??`. */
export function refuse(code: ReadErrorCode, detail?: string): never {
  throw new Failure(code, detail);
}
