const NUMBER_BYTES = 8;

/** The approximate size of a record in bytes. Browsers report sizes only for a whole database, and with a delay. */
export function sizeOf(value: unknown): number {
  if (typeof value === 'string') return value.length;
  if (value instanceof Blob) return value.size;
  if (ArrayBuffer.isView(value)) return value.byteLength;
  if (typeof value !== 'object' || value === null) return NUMBER_BYTES;
  let size = 0;
  if (Array.isArray(value)) for (const item of value) size += sizeOf(item);
  else for (const [key, field] of Object.entries(value)) size += key.length + sizeOf(field);
  return size;
}
