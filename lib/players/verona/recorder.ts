import { signal } from '@preact/signals-core';
import type { Fields } from '@/lib/core/util/untrusted';
import { UnitContents } from '@/lib/core/verona/contents';
import { Journal } from '@/lib/core/verona/journal';
import { afterMessage, BLANK_SIDE } from '@/lib/core/verona/side';
import type { MessageDirection } from '@/lib/core/verona/vocabulary';
import type { Recording } from '@/lib/protocol/port-messages';

/** Whether the user has allowed control on this frame's site. Only an assignment from the background sets this. */
export const isControlAllowed = signal(false);

/** Records the Verona messages that one window receives. */
export class MessageRecorder {
  readonly side = signal(BLANK_SIDE);
  readonly #journal = new Journal();
  readonly #contents = new UnitContents();

  constructor(private readonly way: MessageDirection) {}

  record(message: Fields, at: number, isOurs?: boolean): void {
    this.#journal.add(message, { at, way: this.way, isOurs });
    this.#contents.take(message, at);
    this.side.value = afterMessage(this.side.peek(), message, at);
  }

  /** The only way for unit contents and unredacted messages to leave the frame, and only while control is allowed. */
  read(firstEntry: number): Recording {
    const showsAll = isControlAllowed.peek();
    return { entries: this.#journal.since(firstEntry, showsAll), parts: showsAll ? this.#contents.list() : [] };
  }
}
