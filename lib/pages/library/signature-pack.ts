/** A copy of all signatures as one blob, which loads ten times as fast as their records. */

import * as v from 'valibot';
import { swallow } from '@/lib/core/util/log';
import { INDEX_VERSION } from '@/lib/session/search-index/indexing';
import { database, transact } from '@/lib/storage/media/database';
import { PACK_KEY } from '@/lib/storage/media/entries';

const PACK = v.object({
  version: v.literal(INDEX_VERSION),
  /** The revision and the length of each signature, in the blob's order. */
  directory: v.array(v.tuple([v.string(), v.number()])),
  content: v.blob(),
});

/** Returns the signatures by their entry's revision. The pack is only a copy, so an unreadable one is ignored. */
export async function readPack(): Promise<Map<string, Uint8Array>> {
  const pack = await (await database()).get('signatures', PACK_KEY).catch(swallow());
  const signatures = new Map<string, Uint8Array>();
  if (!v.is(PACK, pack)) return signatures;
  const buffer = await pack.content.arrayBuffer().catch(swallow());
  if (!buffer) return signatures;
  let offset = 0;
  for (const [revision, length] of pack.directory) {
    if (offset + length <= buffer.byteLength) signatures.set(revision, new Uint8Array(buffer, offset, length));
    offset += length;
  }
  return signatures;
}

export async function writePack(signatures: ReadonlyMap<string, Uint8Array>): Promise<void> {
  const pack = {
    version: INDEX_VERSION,
    mediaKey: PACK_KEY,
    directory: [...signatures].map(([revision, { length }]) => [revision, length]),
    content: new Blob([...signatures.values()] as BlobPart[]),
  };
  await transact((transaction) => transaction.objectStore('signatures').put(pack)).catch(swallow());
}
