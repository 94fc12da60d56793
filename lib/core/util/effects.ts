import { effect, type ReadonlySignal } from '@preact/signals-core';
import { onAbort } from './lifetime';

/** A signal effect that is disposed when `lifetime` aborts. */
export function effectUntil(lifetime: AbortSignal, run: Parameters<typeof effect>[0]): void {
  if (!lifetime.aborted) onAbort(lifetime, effect(run));
}

/** Makes the effect or computed signal that is running depend on signals whose values it does not need. */
export function dependOn(...signals: ReadonlySignal<unknown>[]): void {
  for (const signal of signals) void signal.value;
}
