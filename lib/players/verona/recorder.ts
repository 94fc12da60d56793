import { signal } from '@preact/signals-core';
import type { Fields } from '@/lib/core/util/untrusted';
import { Contents } from '@/lib/core/verona/contents';
import { Journal } from '@/lib/core/verona/journal';
import { afterMessage, BLANK_SIDE } from '@/lib/core/verona/side';
import type { Way } from '@/lib/core/verona/vocabulary';
import type { Recording } from '@/lib/protocol/port-messages';

/** Whether the user has allowed control on this frame's site. Only the background's word sets it. */
export const isControlAllowed = signal(false);

/** Keeps what one window receives of a module's traffic. */
export class Recorder {
  readonly side = signal(BLANK_SIDE);
  readonly #journal = new Journal();
  readonly #contents = new Contents();

  constructor(private readonly way: Way) {}

  record(message: Fields, at: number, isOurs?: boolean): void {
    this.#journal.add(message, { at, way: this.way, isOurs });
    this.#contents.take(message, at);
    this.side.value = afterMessage(this.side.peek(), message, at);
  }

  /** The one way out of the frame for what is secret. */
  read(firstEntry: number): Recording {
    const showsAll = isControlAllowed.peek();
    return { entries: this.#journal.since(firstEntry, showsAll), parts: showsAll ? this.#contents.list() : [] };
  }
}
