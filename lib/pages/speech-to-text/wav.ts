/** The sample rate that speech recognisers work at, in Hz. */
export const SAMPLE_RATE = 16_000;

const HEADER_BYTES = 44;
const FRAME_BYTES = 2;

/** Encodes mono 16-bit audio as WAV, which every recogniser reads. whisper.cpp reads little else. */
export function wavOf(parts: readonly Int16Array[]): Blob {
  const bytes = parts.reduce((sum, { byteLength }) => sum + byteLength, 0);
  const header = new DataView(new ArrayBuffer(HEADER_BYTES));
  new TextEncoder().encodeInto('RIFF....WAVEfmt ....................data', new Uint8Array(header.buffer));
  header.setUint32(4, HEADER_BYTES - 8 + bytes, true); // Size of the rest of the file
  header.setUint32(16, 16, true); // Size of the format chunk
  header.setUint16(20, 1, true); // PCM
  header.setUint16(22, 1, true); // Channels
  header.setUint32(24, SAMPLE_RATE, true);
  header.setUint32(28, SAMPLE_RATE * FRAME_BYTES, true); // Bytes per second
  header.setUint16(32, FRAME_BYTES, true);
  header.setUint16(34, 16, true); // Bits per sample
  header.setUint32(40, bytes, true);
  return new Blob([header, ...parts] as BlobPart[], { type: 'audio/wav' });
}
