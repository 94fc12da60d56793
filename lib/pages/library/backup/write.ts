import { toBase64 } from '@/lib/core/util/base64';
import { database } from '@/lib/storage/media/database';
import { idsIn, readEntries } from '@/lib/storage/media/entries';
import { readLists } from '@/lib/storage/media/lists';
import { STORES } from '@/lib/storage/media/records';
import { loadSavedData } from '@/lib/storage/media/saved-data';
import { FORMAT, VERSION } from './format';

/** A video is too long for one string. */
const CHUNK_BYTES = 3 * 1024 * 1024;

function array(items: readonly BlobPart[]): Blob {
  return new Blob(['[', ...items.flatMap((item, index) => (index > 0 ? [',\n', item] : [item])), ']']);
}

function object(fields: Record<string, BlobPart>): Blob {
  const parts = Object.entries(fields).flatMap(([name, value], index) => [`${index > 0 ? ',' : ''}"${name}":`, value]);
  return new Blob(['{', ...parts, '}']);
}

async function bytesField(bytes: Blob): Promise<Blob> {
  const pieces: Blob[] = [];
  for (let from = 0; from < bytes.size; from += CHUNK_BYTES) {
    const piece = new Uint8Array(await bytes.slice(from, from + CHUNK_BYTES).arrayBuffer());
    pieces.push(new Blob([`"${toBase64(piece)}"`]));
  }
  return object({ type: JSON.stringify(bytes.type), base64: array(pieces) });
}

async function recordText(record: object): Promise<Blob> {
  const fields: Record<string, BlobPart> = {};
  for (const [name, value] of Object.entries(record)) {
    const isBytes = value instanceof Blob || value instanceof Uint8Array;
    if (isBytes) fields[name] = await bytesField(value instanceof Blob ? value : new Blob([value as BlobPart]));
    else if (value !== undefined) fields[name] = JSON.stringify(value);
  }
  return object(fields);
}

/** The whole library as JSON. It is made of blobs, one piece of media at a time, so that any size fits in memory. */
export async function writeBackup(): Promise<{ file: Blob; unreadable: number }> {
  const media: Blob[] = [];
  const [entries, lists, open] = await Promise.all([readEntries(), readLists(), database()]);
  const clipIds = new Set(entries.flatMap((entry) => idsIn(entry, ['clips'])));
  let unreadable = Math.max(
    0,
    (await open.count('entries')) + (await open.count('lists')) - entries.length - lists.length,
  );
  for (const { mediaKey, source, changedAt } of entries) {
    const loaded = await loadSavedData(mediaKey);
    const fields: Record<string, BlobPart> = {
      mediaKey: JSON.stringify(mediaKey),
      source: JSON.stringify(source),
      changedAt: String(changedAt),
    };
    for (const store of STORES) fields[store] = array(await Promise.all(loaded.saved[store].map(recordText)));
    media.push(object(fields));
    unreadable += loaded.unreadable;
  }
  const listTexts = lists.map((list) =>
    JSON.stringify({ ...list, items: list.items.filter(({ clipId }) => clipIds.has(clipId)) }),
  );
  const file = object({
    format: `"${FORMAT}"`,
    version: String(VERSION),
    media: array(media),
    lists: array(listTexts),
  });
  return { file, unreadable };
}
