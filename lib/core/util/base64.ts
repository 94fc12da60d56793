/** Base64 by the browser's own methods, which are far faster and make no garbage, with fallbacks for older browsers. */

/** A function call accepts only so many arguments. */
const BYTES_PER_CALL = 0x2000;

export function toBase64(bytes: Uint8Array): string {
  if (bytes.toBase64) return bytes.toBase64();
  let binary = '';
  for (let from = 0; from < bytes.length; from += BYTES_PER_CALL)
    binary += String.fromCharCode(...bytes.subarray(from, from + BYTES_PER_CALL));
  return btoa(binary);
}

export function fromBase64(text: string): Uint8Array {
  if (Uint8Array.fromBase64) return Uint8Array.fromBase64(text);
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < binary.length; index++) bytes[index] = binary.charCodeAt(index);
  return bytes;
}
