/** What speech recognisers work at. */
export const SAMPLE_RATE = 16_000;

const HEADER_BYTES = 44;

/** Mono, 16 bits. Every recogniser reads it, and whisper.cpp little else. */
export function wavOf(parts: readonly Int16Array[]): Blob {
  const bytes = parts.reduce((sum, { byteLength }) => sum + byteLength, 0);
  const header = new DataView(new ArrayBuffer(HEADER_BYTES));
  new TextEncoder().encodeInto('RIFF....WAVEfmt ....................data', new Uint8Array(header.buffer));
  const [pcm, channels, frameBytes, bits] = [1, 1, 2, 16];
  for (const [offset, value] of Object.entries({ 20: pcm, 22: channels, 32: frameBytes, 34: bits }))
    header.setUint16(Number(offset), value, true);
  const sizes = { 4: HEADER_BYTES - 8 + bytes, 16: 16, 24: SAMPLE_RATE, 28: SAMPLE_RATE * frameBytes, 40: bytes };
  for (const [offset, value] of Object.entries(sizes)) header.setUint32(Number(offset), value, true);
  return new Blob([header, ...parts] as BlobPart[], { type: 'audio/wav' });
}
