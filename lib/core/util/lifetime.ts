/** Timers and clean-ups that end with an abort signal, so that whatever attaches has one way to detach. */

export function onAbort(signal: AbortSignal, cleanUp: () => void): void {
  if (signal.aborted) cleanUp();
  else signal.addEventListener('abort', cleanUp, { once: true });
}

/** A controller that also aborts with its parent, and leaves nothing on the parent when it ends first. */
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

/** Folds a burst of calls into one run of `task`, `milliseconds` after the first of them. */
export function coalesced(milliseconds: number, task: () => void, signal?: AbortSignal): () => void {
  let isDue = false;
  return () => {
    if (isDue) return;
    isDue = true;
    setTimeout(() => {
      isDue = false;
      if (!signal?.aborted) task();
    }, milliseconds);
  };
}

/** Gives a function that runs the tasks given to it one after another. One that fails does not stop the rest. */
export function queue(): <Result>(task: () => Promise<Result>) => Promise<Result> {
  let last: Promise<unknown> = Promise.resolve();
  return (task) => {
    const turn = last.then(task);
    last = turn.catch(() => undefined);
    return turn;
  };
}

/** Undefined if the promise takes longer than that. `onLate` hears of a value that comes after all. */
export async function within<T>(
  milliseconds: number,
  promise: Promise<T | undefined>,
  onLate: () => void,
): Promise<T | undefined> {
  const LATE = Symbol();
  const result = await Promise.race([promise, delay(milliseconds).then((): typeof LATE => LATE)]);
  if (result !== LATE) return result;
  void promise.then((value) => value && onLate());
  return undefined;
}

export function delay(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, Math.max(0, milliseconds)));
}

/** The first value that `look` gives, or undefined once the time is up. */
export async function pollFor<T>(look: () => T | undefined, milliseconds: number): Promise<T | undefined> {
  const deadline = Date.now() + milliseconds;
  for (;;) {
    const value = look();
    if (value !== undefined || Date.now() >= deadline) return value;
    await delay(100);
  }
}

interface ExtensionEvent<Listener> {
  addListener(listener: Listener): void;
  removeListener(listener: Listener): void;
}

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

/** It fails with the signal's reason if that aborts first. */
export function wait(milliseconds: number, signal: AbortSignal): Promise<void> {
  const waiting = childOf(signal);
  return new Promise<void>((resolve, reject) => {
    after(milliseconds, resolve, waiting.signal);
    onAbort(waiting.signal, () => reject(signal.reason));
  }).finally(() => waiting.abort());
}
