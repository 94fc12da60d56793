import { refuse } from '../refuse';

/** Returns the WHATWG name for an encoding label, such as `windows-1252` for `latin1`. */
export function encodingName(label: string): string | undefined {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}

/** Bytes that the encoding does not allow become U+FFFD. */
export function decodeAs(bytes: Uint8Array, label: string): string {
  const decoder = new TextDecoder(encodingName(label) ?? refuse('unknownEncoding', label));
  // Unless it decodes a stream, Node 20 treats windows-1252 as Latin-1, which has no curly quotes or euro sign.
  return decoder.encoding === 'windows-1252' ? decoder.decode(bytes, { stream: true }) : decoder.decode(bytes);
}
