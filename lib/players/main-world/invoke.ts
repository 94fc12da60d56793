import { dig } from '@/lib/core/util/untrusted';

/** Calls a method of one of the page's objects. Returns undefined if the method is missing or throws. */
export function invoke(target: unknown, method: string, ...values: unknown[]): unknown {
  try {
    return (dig(target, method) as (...values: unknown[]) => unknown).apply(target, values);
  } catch {
    return undefined;
  }
}
