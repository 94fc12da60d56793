import { boxHeaderAt, invalidBox, type Mp4Box } from '@/lib/core/streams/media/boxes';
import type { ByteSource } from '../file/read-ahead';

/** A box of which only the header has been fetched. `start` and `end` are those of its body. */
export interface FileBox {
  type: string;
  offset: number;
  start: number;
  end: number;
}

type Stretch = Pick<FileBox, 'start' | 'end'>;

const MAX_HEADER_BYTES = 16;
const MAX_CHILDREN = 1024;
/** Enough for any box of fields or names. */
const MAX_SMALL_BOX_BYTES = 4096;

/** Returns undefined at the end of the parent or of the file. */
export async function boxAt(source: ByteSource, offset: number, parentEnd = Infinity): Promise<FileBox | undefined> {
  if (offset + 8 > parentEnd || !Number.isSafeInteger(offset)) return undefined;
  const bytes = await source.read(offset, MAX_HEADER_BYTES);
  if (bytes.length < 8) return undefined;
  const { type, start, end } = boxHeaderAt(bytes, 0);
  if (offset + start > parentEnd) throw invalidBox();
  return { type, offset, start: offset + start, end: Math.min(offset + end, parentEnd) };
}

export async function* childrenOf(source: ByteSource, parent: Stretch): AsyncGenerator<FileBox> {
  let offset = parent.start;
  for (let count = 0; count < MAX_CHILDREN; count++) {
    const box = await boxAt(source, offset, parent.end);
    if (!box) return;
    yield box;
    offset = box.end;
  }
}

/** Returns the first box at a path of nested types, and looks at nothing after it. */
export async function findBox(
  source: ByteSource,
  parent: Stretch | undefined,
  type: string,
  ...inner: string[]
): Promise<FileBox | undefined> {
  if (!parent) return undefined;
  const [next, ...rest] = inner;
  for await (const box of childrenOf(source, parent)) {
    if (box.type === type) return next ? findBox(source, box, next, ...rest) : box;
  }
  return undefined;
}

/** Fetches a box's body, or only the beginning of a long one. */
export async function loadBox(
  source: ByteSource,
  box: FileBox | undefined,
  maxBytes = MAX_SMALL_BOX_BYTES,
): Promise<Mp4Box | undefined> {
  return box && { offset: box.offset, body: await source.read(box.start, Math.min(box.end - box.start, maxBytes)) };
}
