import type { Work } from '@/lib/core/util/slices';

/** Yields to input and rendering. Unlike a timer, it is not throttled in a hidden page. */
export function nextTask(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(null);
  return new Promise((resolve) => {
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
  });
}

const SLICE_MS = 12;

/** Runs work in slices, and yields to input and rendering between them. The first slice runs synchronously. */
export async function inSlices<Result>(
  work: Work<Result>,
  onDone: (result: Result) => void,
  signal: AbortSignal,
): Promise<void> {
  let sliceEnd = performance.now() + SLICE_MS;
  while (!signal.aborted) {
    const { done, value } = work.next();
    if (done) return onDone(value);
    if (performance.now() < sliceEnd) continue;
    await nextTask();
    sliceEnd = performance.now() + SLICE_MS;
  }
}
