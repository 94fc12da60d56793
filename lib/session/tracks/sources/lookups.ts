import { signal } from '@preact/signals-core';
import { type Fault, faultOf } from '@/lib/core/util/failure';

const MAX_ENTRIES = 200;

/** With neither field, the lookup is still under way. */
export interface Outcome<Value> {
  value?: Value;
  fault?: Fault;
}

/** Lets a computed signal ask for something that takes time: each key is looked up once, and its askers rerun. */
export class Lookups {
  readonly #outcomes = new Map<string, Outcome<unknown>>();
  readonly #settled = signal(0);

  get<Value>(key: string, look: () => Promise<Value>): Outcome<Value> {
    void this.#settled.value;
    if (!this.#outcomes.has(key)) {
      for (const stale of [...this.#outcomes.keys()].slice(0, -MAX_ENTRIES)) this.#outcomes.delete(stale);
      this.#outcomes.set(key, {});
      // Started after the computation, which must not depend on what the lookup reads.
      void Promise.resolve()
        .then(look)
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
    this.#settled.value++;
  }

  #settle(key: string, outcome: Outcome<unknown>): void {
    this.#outcomes.set(key, outcome);
    this.#settled.value++;
  }
}
