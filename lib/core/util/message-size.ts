/** Estimates a message's size in bytes. It stops at the limit, so that a huge or circular object takes bounded time. */
export function isLargerThan(limit: number, message: unknown): boolean {
  let size = 0;
  const pending = [message];
  while (pending.length > 0 && size <= limit) {
    const value = pending.pop();
    if (typeof value === 'string') size += value.length;
    else if (ArrayBuffer.isView(value) || value instanceof ArrayBuffer) size += value.byteLength;
    else if (Array.isArray(value) && value.length > limit) return true;
    else if (typeof value === 'object' && value !== null) {
      for (const [key, inner] of Object.entries(value)) {
        size += key.length + 8;
        pending.push(inner);
      }
    }
  }
  return size > limit;
}
