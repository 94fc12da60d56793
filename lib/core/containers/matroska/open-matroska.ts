import type { Container, ContainerTrack } from '../container';
import { ignoreDamage } from '../damage';
import type { ReadAhead } from '../file/read-ahead';
import { chaptersOf } from './chapters';
import { ClusterScan } from './cluster-scan';
import { type CueIndex, readCueIndex } from './cue-index';
import { headerAt, stringIn, uintIn } from './ebml';
import { ID, NANOSECONDS_PER_SECOND } from './ids';
import { readMatroskaTrack } from './read-track';
import { bodyAt, readSegment, type Segment } from './segment';
import { type TextEntry, textEntriesOf } from './track-entries';

const DEFAULT_TIMESTAMP_SCALE = 1_000_000;
/** `Tracks` is the largest, since an ASS header may hold fonts. */
const MAX_ELEMENT_BYTES = 4 * 1024 * 1024;

export function isMatroska(head: Uint8Array): boolean {
  return headerAt(head, 0)?.id === ID.EBML;
}

export async function openMatroska(source: ReadAhead): Promise<Container> {
  const segment = await readSegment(source);
  const load = (id: number): Promise<Uint8Array | undefined> =>
    bodyAt(source, segment.offsets.get(id), id, MAX_ELEMENT_BYTES).catch(ignoreDamage);
  const info = await load(ID.Info);
  const tickSeconds = (uintIn(info, ID.TimestampScale) || DEFAULT_TIMESTAMP_SCALE) / NANOSECONDS_PER_SECOND;
  return {
    title: stringIn(info, ID.Title) ?? '',
    tracks: await listTracks(source, segment, textEntriesOf(await load(ID.Tracks)), tickSeconds),
    chapters: chaptersOf(await load(ID.Chapters)),
  };
}

async function listTracks(
  source: ReadAhead,
  segment: Segment,
  entries: TextEntry[],
  tickSeconds: number,
): Promise<ContainerTrack[]> {
  if (entries.length === 0) return [];
  const { file } = source;
  const numbers = entries.map(({ number }) => number);
  const scan = new ClusterScan(file, segment, numbers);
  const loadIndex = async (): Promise<CueIndex> =>
    (await readCueIndex(source, segment, numbers).catch(ignoreDamage)) ?? new Map();
  const cost = file.wholeFileCost(segment.end);
  // Whether the user must be asked depends on the index. For a small file nobody is asked, so the index can wait.
  let index = cost.wholeFileBytes === undefined ? undefined : await loadIndex();
  return entries.map((entry) => ({
    ...entry.fields,
    ...(!index?.has(entry.number) && cost),
    async read(options) {
      options?.signal?.throwIfAborted();
      index ??= await loadIndex();
      return readMatroskaTrack(entry, { file, tickSeconds, scan, indexEntries: index.get(entry.number) }, options);
    },
  }));
}
