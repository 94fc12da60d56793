import { untracked } from '@preact/signals-core';
import { mediaElement } from '@/lib/content/drivers/media/media-driver';
import { effectUntil } from '@/lib/core/util/effects';
import { fieldsOf } from '@/lib/core/util/untrusted';
import { isVeronaType } from '@/lib/core/verona/message-type';
import { isFocusReport } from '@/lib/core/verona/vocabulary';
import { sendToBackground } from '@/lib/platform/messaging';
import type { ElementDriver } from '@/lib/players/driver';
import { veronaModule } from '@/lib/players/verona/drivers';
import { isControlAllowed, MessageRecorder } from '@/lib/players/verona/recorder';
import { timeOf } from './read-message';

const MAX_REPORTS_PER_SECOND = 10;

/**
 * A frame's Verona work apart from hosting a module: it records what the frame receives as a module, and relays a
 * Verona player's focus reports to the focus log.
 */
export class VeronaFrame {
  readonly #recorder = new MessageRecorder('toModule');
  readonly #driver = veronaModule(this.#recorder);
  #relayedAt: number[] = [];

  /** `rescan` is called when the frame's drivers may have changed. */
  constructor(
    private readonly rescan: () => void,
    lifetime: AbortSignal,
  ) {
    let wasAllowed = false;
    effectUntil(lifetime, () => {
      if (isControlAllowed.value !== wasAllowed) untracked(rescan);
      wasAllowed = isControlAllowed.value;
    });
  }

  /** The drivers for a frame that is a module. Its media elements get no driver until the user allows control. */
  drivers(): ElementDriver[] {
    return isControlAllowed.peek() ? [this.#driver, mediaElement] : [this.#driver];
  }

  receive(event: MessageEvent): void {
    const message = fieldsOf(event.data);
    if (event.source === parent && isVeronaType(message.type)) {
      this.#recorder.record(message, timeOf(event));
      if (this.#recorder.side.peek().count === 1) this.rescan();
    } else if (isFocusReport(message.type) && this.#takeRelaySlot()) {
      void sendToBackground('playerFocus', { hasFocus: Boolean(message.hasFocus), at: timeOf(event) });
    }
  }

  /**
   * Returns false above the rate limit. No user moves the focus that fast, and the log does not depend on the reports.
   */
  #takeRelaySlot(): boolean {
    this.#relayedAt = this.#relayedAt.filter((at) => Date.now() - at < 1000);
    if (this.#relayedAt.length >= MAX_REPORTS_PER_SECOND) return false;
    this.#relayedAt.push(Date.now());
    return true;
  }
}
