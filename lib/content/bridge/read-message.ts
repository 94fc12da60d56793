import { LIMITS } from '@/lib/core/util/limits';
import { type Fields, parseJson } from '@/lib/core/util/untrusted';
import { isVeronaType } from '@/lib/core/verona/message-type';

/** Counts no further than the limit, so a huge or circular object costs no more than that. */
function isOversized(message: object): boolean {
  let size = 0;
  const pending: unknown[] = [message];
  while (pending.length > 0 && size <= LIMITS.messageBytes) {
    const value = pending.pop();
    if (typeof value === 'string') size += value.length;
    else if (ArrayBuffer.isView(value)) size += value.byteLength;
    else if (Array.isArray(value) && value.length > LIMITS.messageBytes) return true;
    else if (typeof value === 'object' && value !== null) {
      for (const [key, inner] of Object.entries(value)) {
        size += key.length + 8;
        pending.push(inner);
      }
    }
  }
  return size > LIMITS.messageBytes;
}

/** The fields of a frame's message, or undefined if it is malformed or too large. Verona's may be of any size. */
export function readMessage(data: unknown): Fields | undefined {
  const isText = typeof data === 'string';
  const message = isText && data.length <= LIMITS.messageBytes ? parseJson(data) : data;
  if (typeof message !== 'object' || message === null) return undefined;
  return isText || isVeronaType((message as Fields).type) || !isOversized(message) ? (message as Fields) : undefined;
}

/** When a message came, in epoch milliseconds. The scout may have kept it for a while. */
export function timeOf(event: Event): number {
  const [before, now, after] = [performance.now(), Date.now(), performance.now()];
  // Two clocks that were read far apart, because the process was interrupted, cannot be compared.
  return after - before > 1 ? timeOf(event) : Math.round(now - Math.max(0, after - event.timeStamp));
}
