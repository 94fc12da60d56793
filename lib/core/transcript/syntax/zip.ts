import { Unzip, UnzipInflate } from 'fflate';
import { concatenate } from '@/lib/core/util/bytes';
import { LIMITS } from '@/lib/core/util/limits';
import { refuse } from '../refuse';

/** Deflate compresses by about a thousand to one at best, so a step inflates to no more than 16 MB. */
const STEP_BYTES = 16 * 1024;

export function isZip(bytes: Uint8Array): boolean {
  return [0x50, 0x4b, 3, 4].every((byte, index) => bytes[index] === byte);
}

/** Inflates the first entry whose name matches. The output is counted, since the declared size may be false. */
export function unzipEntry(archive: Uint8Array, name: RegExp): Uint8Array | undefined {
  const entry = { chunks: [] as Uint8Array[], size: 0, isFound: false, isComplete: false, isDamaged: false };
  const unzip = new Unzip((file) => {
    if (entry.isFound || !name.test(file.name)) return;
    entry.isFound = true;
    file.ondata = (error, chunk, isLast) => {
      entry.isDamaged ||= Boolean(error);
      if (error) return;
      entry.chunks.push(chunk);
      entry.size += chunk.length;
      entry.isComplete = isLast;
    };
    file.start();
  });
  unzip.register(UnzipInflate);
  for (let at = 0; at < archive.length && !entry.isComplete && !entry.isDamaged; at += STEP_BYTES) {
    try {
      unzip.push(archive.subarray(at, at + STEP_BYTES), at + STEP_BYTES >= archive.length);
    } catch {
      // Damage later in the archive does not affect an entry that is already complete.
      entry.isDamaged ||= !entry.isComplete;
    }
    if (entry.size > LIMITS.transcriptBytes) refuse('tooLarge');
  }
  if (!entry.isFound) return undefined;
  if (entry.isDamaged || !entry.isComplete) refuse('malformed', 'the document could not be unpacked');
  return concatenate(entry.chunks);
}
