import { Failure } from '@/lib/core/util/failure';
import { logError } from '@/lib/core/util/log';

const DAMAGE_CODES = new Set(['malformed', 'tooDeep']);

/** Rethrows any error but damage to the file, since a network error or an exceeded limit must reach the user. */
export function ignoreDamage(error: unknown): undefined {
  if (!(error instanceof Failure && DAMAGE_CODES.has(error.code))) throw error;
  logError(error);
}

/** Returns undefined if the task meets damage. */
export function unlessDamaged<Result>(task: () => Result): Result | undefined {
  try {
    return task();
  } catch (error) {
    return ignoreDamage(error);
  }
}
