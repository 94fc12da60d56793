import type { Work } from '@/lib/core/util/slices';

/** Lets input and drawing have their turn. Unlike a timer, it is not slowed in a hidden page. */
export function nextTask(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(null);
  return new Promise((resolve) => {
    port1.onmessage = () => resolve(port1.close());
  });
}

const SLICE = 12;

/** Lets input and drawing in between. Work that fits the first slice is done before this returns. */
export async function inSlices<Result>(
  work: Work<Result>,
  onDone: (result: Result) => void,
  signal: AbortSignal,
): Promise<void> {
  for (let until = performance.now() + SLICE; !signal.aborted; ) {
    const { done, value } = work.next();
    if (done) return onDone(value);
    if (performance.now() < until) continue;
    await nextTask();
    until = performance.now() + SLICE;
  }
}
