import { refuse } from '../refuse';

/** The WHATWG name for a label: `latin1` gives `windows-1252`. */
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
  // Node 20 takes windows-1252 for Latin-1, which has no curly quotes or euro sign, unless it decodes a stream.
  return decoder.encoding === 'windows-1252' ? decoder.decode(bytes, { stream: true }) : decoder.decode(bytes);
}
