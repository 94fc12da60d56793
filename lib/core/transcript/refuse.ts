import { Failure } from '@/lib/core/util/failure';
import type { ReadErrorCode } from './model';

export function refuse(code: ReadErrorCode, detail?: string): never {
  throw new Failure(code, detail);
}
