import { JSONParser, TokenType } from '@streamparser/json';
import * as v from 'valibot';
import { MEDIA_ORIGIN } from '@/lib/core/clips/media-origin';
import { fromBase64 } from '@/lib/core/util/base64';
import { concatenate } from '@/lib/core/util/bytes';
import { Failure, failWith } from '@/lib/core/util/failure';
import { LIMITS } from '@/lib/core/util/limits';
import { swallow } from '@/lib/core/util/log';
import { type Fields, fieldsOf, labelOf } from '@/lib/core/util/untrusted';
import { CLIP_LIST } from '@/lib/storage/media/lists';
import { type SavedData, SCHEMAS, STORES, type StoreName } from '@/lib/storage/media/records';
import { type Backup, type BackupMedia, FORMAT, VERSION } from './format';

const MEDIA = v.looseObject({
  mediaKey: v.pipe(v.string(), v.nonEmpty()),
  source: MEDIA_ORIGIN,
  changedAt: v.number(),
});
const CONTENT = v.object({ media: v.array(MEDIA), lists: v.array(CLIP_LIST) });
const BYTES = v.object({ type: v.string(), base64: v.array(v.instance(Blob)) });

const DEPTH_STEPS = new Map([
  [TokenType.LEFT_BRACE, 1],
  [TokenType.LEFT_BRACKET, 1],
  [TokenType.RIGHT_BRACE, -1],
  [TokenType.RIGHT_BRACKET, -1],
]);

/** Parses the file as a stream, since videos make it too long for one string. Base64 chunks become blobs at once. */
async function parse(file: Blob, onProgress?: (share: number) => void): Promise<Fields> {
  const parser = new JSONParser({ stringBufferSize: 64 * 1024 });
  let content: unknown;
  let depth = 0;
  let bytesRead = 0;
  parser.onToken = ({ token }) => {
    depth += DEPTH_STEPS.get(token) ?? 0;
    if (depth > LIMITS.nesting) throw new Failure('tooDeep');
  };
  parser.onValue = ({ value, key, parent, stack }) => {
    if (stack.length === 0) content = value;
    if (typeof value === 'string' && Array.isArray(parent) && stack.at(-1)?.key === 'base64')
      (parent as unknown[])[key as number] = new Blob([fromBase64(value) as BlobPart]);
  };
  const reader = file.stream().getReader();
  const next = (): Promise<Uint8Array | undefined> =>
    reader.read().then(({ value }) => value, failWith('unreadableFile'));
  try {
    for (let chunk = await next(); chunk; chunk = await next()) {
      parser.write(chunk);
      bytesRead += chunk.length;
      onProgress?.(bytesRead / file.size);
    }
    if (!parser.isEnded) parser.end();
  } catch (error) {
    void reader.cancel().catch(swallow());
    throw error instanceof Failure ? error : new Failure('libraryNotJson');
  }
  if (content === undefined) throw new Failure('empty');
  return fieldsOf(content);
}

function validate<Value>(schema: v.GenericSchema<unknown, Value>, value: unknown, parentPath = ''): Value {
  const result = v.safeParse(schema, value, { abortEarly: true });
  if (result.success) return result.output;
  const path = [parentPath, v.getDotPath(result.issues[0])].filter(Boolean).join('.');
  throw new Failure('damagedLibrary', labelOf(path));
}

/** Joins the chunks of a video or an attachment into the form that storage holds. */
async function withBytes(store: StoreName, record: unknown): Promise<unknown> {
  const { bytes, source } = fieldsOf(record);
  if (store === 'videos' && v.is(BYTES, source))
    return { ...fieldsOf(record), source: new Blob(source.base64, { type: source.type }) };
  if (store !== 'attachments' || !v.is(BYTES, bytes)) return record;
  const chunks = await Promise.all(bytes.base64.map(async (chunk) => new Uint8Array(await chunk.arrayBuffer())));
  return { ...fieldsOf(record), bytes: concatenate(chunks) };
}

async function mediaOf(imported: v.InferOutput<typeof MEDIA>, path: string): Promise<BackupMedia> {
  const saved: Record<string, unknown[]> = {};
  for (const store of STORES) {
    const records = validate(v.array(v.unknown()), imported[store], `${path}.${store}`);
    const revived = await Promise.all(records.map((record) => withBytes(store, record)));
    saved[store] = validate(v.array(SCHEMAS[store] as v.GenericSchema), revived, `${path}.${store}`);
  }
  const { mediaKey, source, changedAt } = imported;
  return { mediaKey, source, changedAt, saved: saved as unknown as SavedData };
}

/** Reads a whole library file, or throws a `Failure` that names the first problem in it. */
export async function readBackup(file: Blob, onProgress?: (share: number) => void): Promise<Backup> {
  const { format, version, ...rest } = await parse(file, onProgress);
  if (format === 'sidecue-settings') throw new Failure('settingsNotLibrary');
  if (format !== FORMAT) throw new Failure('notLibrary');
  if (typeof version === 'number' && version > VERSION) throw new Failure('newerSettings');
  if (version !== VERSION) throw new Failure('damagedLibrary', 'version');
  const content = validate(CONTENT, rest);
  const media: BackupMedia[] = [];
  for (const [index, imported] of content.media.entries()) media.push(await mediaOf(imported, `media.${index}`));
  return { media, lists: content.lists };
}
