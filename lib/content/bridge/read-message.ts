import { LIMITS } from '@/lib/core/util/limits';
import { isLargerThan } from '@/lib/core/util/message-size';
import { type Fields, parseJson } from '@/lib/core/util/untrusted';
import { isVeronaType } from '@/lib/core/verona/message-type';

/**
 * Returns the fields of a frame's message, or undefined if it is malformed or too large. A Verona message may be of any
 * size.
 */
export function readMessage(data: unknown): Fields | undefined {
  const isText = typeof data === 'string';
  const message = isText && data.length <= LIMITS.messageBytes ? parseJson(data) : data;
  if (typeof message !== 'object' || message === null) return undefined;
  const fields = message as Fields;
  if (isText || isVeronaType(fields.type)) return fields;
  return isLargerThan(LIMITS.messageBytes, fields) ? undefined : fields;
}

/** When a message arrived, in epoch milliseconds. The scout may have buffered it for a while. */
export function timeOf(event: Event): number {
  const before = performance.now();
  const now = Date.now();
  const after = performance.now();
  // If the process was interrupted between the reads, the two clocks cannot be compared, so they are read again.
  if (after - before > 1) return timeOf(event);
  return Math.round(now - Math.max(0, after - event.timeStamp));
}
