/** Timers, listeners and clean-ups that end with a lifetime: an `AbortSignal` that detaches whatever was attached. */

export function onAbort(signal: AbortSignal, cleanUp: () => void): void {
  if (signal.aborted) cleanUp();
  else signal.addEventListener('abort', cleanUp, { once: true });
}

/** A controller that also aborts with its parent. If it aborts first, it leaves no listener on the parent. */
export function childOf(parent: AbortSignal): AbortController {
  const child = new AbortController();
  if (parent.aborted) child.abort();
  else parent.addEventListener('abort', () => child.abort(), { signal: child.signal });
  return child;
}

export function every(milliseconds: number, task: () => void, signal: AbortSignal): void {
  const timer = setInterval(task, milliseconds);
  onAbort(signal, () => clearInterval(timer));
}

export function after(milliseconds: number, task: () => void, signal: AbortSignal): void {
  const waiting = childOf(signal);
  const timer = setTimeout(() => {
    waiting.abort();
    task();
  }, milliseconds);
  onAbort(waiting.signal, () => clearTimeout(timer));
}

/** Returns a function that folds a burst of calls into one run of `task`, `milliseconds` after the first call. */
export function coalesced(milliseconds: number, task: () => void, signal?: AbortSignal): () => void {
  let isScheduled = false;
  return () => {
    if (isScheduled) return;
    isScheduled = true;
    setTimeout(() => {
      isScheduled = false;
      if (!signal?.aborted) task();
    }, milliseconds);
  };
}

/** Returns a function that runs the tasks passed to it one after another. A failed task does not stop the rest. */
export function queue(): <Result>(task: () => Promise<Result>) => Promise<Result> {
  let last: Promise<unknown> = Promise.resolve();
  return (task) => {
    const result = last.then(task);
    // The caller receives the error through `result`.
    last = result.catch(() => undefined);
    return result;
  };
}

/** Resolves with undefined if `promise` takes longer than `milliseconds`. `onLate` is called if a value comes later. */
export async function within<T>(
  milliseconds: number,
  promise: Promise<T | undefined>,
  onLate: () => void,
): Promise<T | undefined> {
  const TIMED_OUT = Symbol();
  const result = await Promise.race([promise, delay(milliseconds).then((): typeof TIMED_OUT => TIMED_OUT)]);
  if (result !== TIMED_OUT) return result;
  void promise.then((value) => {
    if (value) onLate();
  });
  return undefined;
}

export function delay(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, Math.max(0, milliseconds)));
}

/** Like `delay`, but rejects with the signal's reason if the signal aborts first. */
export function wait(milliseconds: number, signal: AbortSignal): Promise<void> {
  const waiting = childOf(signal);
  return new Promise<void>((resolve, reject) => {
    after(milliseconds, resolve, waiting.signal);
    onAbort(waiting.signal, () => reject(signal.reason));
  }).finally(() => waiting.abort());
}

const POLL_INTERVAL_MS = 100;

/** Calls `read` until it returns a value. Resolves with undefined if there is none after `milliseconds`. */
export async function pollFor<T>(read: () => T | undefined, milliseconds: number): Promise<T | undefined> {
  const deadline = Date.now() + milliseconds;
  for (;;) {
    const value = read();
    if (value !== undefined || Date.now() >= deadline) return value;
    await delay(POLL_INTERVAL_MS);
  }
}

interface ExtensionEvent<Listener> {
  addListener(listener: Listener): void;
  removeListener(listener: Listener): void;
}

/** Listens to an event of the extension API until `signal` aborts. */
export function subscribe<Listener>(
  event: ExtensionEvent<Listener>,
  listener: NoInfer<Listener>,
  signal: AbortSignal,
): void {
  event.addListener(listener);
  onAbort(signal, () => event.removeListener(listener));
}

/** A condition that comes and goes, with tasks that run for as long as it holds. */
export class Phase {
  #current: AbortController | undefined;
  readonly #tasks = new Set<(signal: AbortSignal) => void>();

  get holds(): boolean {
    return this.#current !== undefined;
  }

  set(holds: boolean): void {
    if (holds === this.holds) return;
    this.#current?.abort();
    const current = holds ? new AbortController() : undefined;
    this.#current = current;
    if (current) for (const task of [...this.#tasks]) task(current.signal);
  }

  /** Starts `task` each time the condition begins to hold. Its signal aborts when that period or `lifetime` ends. */
  during(task: (signal: AbortSignal) => void, lifetime: AbortSignal): void {
    if (lifetime.aborted) return;
    const start = (phase: AbortSignal): void => {
      const run = childOf(phase);
      lifetime.addEventListener('abort', () => run.abort(), { signal: run.signal });
      task(run.signal);
    };
    this.#tasks.add(start);
    onAbort(lifetime, () => this.#tasks.delete(start));
    if (this.#current) start(this.#current.signal);
  }
}
