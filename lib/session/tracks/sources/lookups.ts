import { signal } from '@preact/signals-core';
import { dependOn } from '@/lib/core/util/effects';
import { type Fault, faultOf } from '@/lib/core/util/failure';

/** This must exceed the lookups that one player can need at once, or they would evict each other for ever. */
const MAX_ENTRIES = 600;

/** With neither field, the lookup is still under way. */
export interface Outcome<Value> {
  value?: Value;
  fault?: Fault;
}

/**
 * Lets a computed signal use an asynchronous result. Each key is looked up once, and the signals that called `get` are
 * computed again when a lookup settles.
 */
export class Lookups {
  readonly #outcomes = new Map<string, Outcome<unknown>>();
  readonly #revision = signal(0);

  get<Value>(key: string, load: () => Promise<Value>): Outcome<Value> {
    dependOn(this.#revision);
    if (!this.#outcomes.has(key)) {
      for (const stale of [...this.#outcomes.keys()].slice(0, -MAX_ENTRIES)) this.#outcomes.delete(stale);
      this.#outcomes.set(key, {});
      // The lookup starts in a microtask, so that the calling signal does not depend on the signals that it reads.
      void Promise.resolve()
        .then(load)
        .then(
          (value) => this.#settle(key, { value }),
          (error) => this.#settle(key, { fault: faultOf(error) }),
        );
    }
    return this.#outcomes.get(key) as Outcome<Value>;
  }

  replace<Value>(key: string, outcome: Outcome<Value>): Outcome<Value> {
    this.#outcomes.set(key, outcome);
    return outcome;
  }

  forgetFailures(): void {
    for (const [key, { fault }] of this.#outcomes) if (fault) this.#outcomes.delete(key);
    this.#revision.value++;
  }

  #settle(key: string, outcome: Outcome<unknown>): void {
    this.#outcomes.set(key, outcome);
    this.#revision.value++;
  }
}
