import { toBase64 } from '@/lib/core/util/base64';
import { database } from '@/lib/storage/media/database';
import { idsIn, readEntries } from '@/lib/storage/media/entries';
import { readLists } from '@/lib/storage/media/lists';
import { STORES } from '@/lib/storage/media/records';
import { loadSavedData } from '@/lib/storage/media/saved-data';
import { FORMAT, VERSION } from './format';

/** Bytes are encoded in chunks, since a video is too long for one string. */
const CHUNK_BYTES = 3 * 1024 * 1024;

function jsonArray(items: readonly BlobPart[]): Blob {
  return new Blob(['[', ...items.flatMap((item, index) => (index > 0 ? [',\n', item] : [item])), ']']);
}

function jsonObject(fields: Record<string, BlobPart>): Blob {
  const parts = Object.entries(fields).flatMap(([name, value], index) => [`${index > 0 ? ',' : ''}"${name}":`, value]);
  return new Blob(['{', ...parts, '}']);
}

async function bytesField(bytes: Blob): Promise<Blob> {
  const chunks: Blob[] = [];
  for (let from = 0; from < bytes.size; from += CHUNK_BYTES) {
    const chunk = new Uint8Array(await bytes.slice(from, from + CHUNK_BYTES).arrayBuffer());
    chunks.push(new Blob([`"${toBase64(chunk)}"`]));
  }
  return jsonObject({ type: JSON.stringify(bytes.type), base64: jsonArray(chunks) });
}

async function recordText(record: object): Promise<Blob> {
  const fields: Record<string, BlobPart> = {};
  for (const [name, value] of Object.entries(record)) {
    const isBytes = value instanceof Blob || value instanceof Uint8Array;
    if (isBytes) fields[name] = await bytesField(value instanceof Blob ? value : new Blob([value as BlobPart]));
    else if (value !== undefined) fields[name] = JSON.stringify(value);
  }
  return jsonObject(fields);
}

/** Writes the whole library as JSON. The file is built from blobs, one media item at a time, so that any size fits. */
export async function writeBackup(): Promise<{ file: Blob; unreadable: number }> {
  const media: Blob[] = [];
  const [entries, lists, db] = await Promise.all([readEntries(), readLists(), database()]);
  const clipIds = new Set(entries.flatMap((entry) => idsIn(entry, ['clips'])));
  let unreadable = Math.max(0, (await db.count('entries')) + (await db.count('lists')) - entries.length - lists.length);
  for (const { mediaKey, source, changedAt } of entries) {
    const loaded = await loadSavedData(mediaKey);
    const fields: Record<string, BlobPart> = {
      mediaKey: JSON.stringify(mediaKey),
      source: JSON.stringify(source),
      changedAt: String(changedAt),
    };
    for (const store of STORES) fields[store] = jsonArray(await Promise.all(loaded.saved[store].map(recordText)));
    media.push(jsonObject(fields));
    unreadable += loaded.unreadable;
  }
  const listTexts = lists.map((list) =>
    JSON.stringify({ ...list, items: list.items.filter(({ clipId }) => clipIds.has(clipId)) }),
  );
  const file = jsonObject({
    format: `"${FORMAT}"`,
    version: String(VERSION),
    media: jsonArray(media),
    lists: jsonArray(listTexts),
  });
  return { file, unreadable };
}
