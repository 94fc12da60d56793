import type { ContainerTrackContent, TrackReadOptions } from '../container';
import type { RangedFile } from '../file/ranged-file';
import { cuesOfBlocks } from './block-cues';
import type { Block } from './blocks';
import type { ClusterScan } from './cluster-scan';
import type { IndexEntry } from './cue-index';
import { readIndexedBlocks } from './indexed-blocks';
import type { TextEntry } from './track-entries';

export interface TrackContext {
  file: RangedFile;
  tickSeconds: number;
  scan: ClusterScan;
  /** The track's entries in the index, if that lists all of its blocks. */
  indexEntries: IndexEntry[] | undefined;
}

/** The first cues of a scan are handed over once there are this many, which is about a screenful. */
const OPENING_BLOCKS = 16;

export async function readMatroskaTrack(
  entry: TextEntry,
  { file, tickSeconds, scan, indexEntries }: TrackContext,
  { onProgress, onOpening, signal }: TrackReadOptions = {},
): Promise<ContainerTrackContent> {
  const { number } = entry;
  let hasOpened = false;

  function open(blocks: Block[]): void {
    hasOpened = true;
    onOpening?.(cuesOfBlocks(blocks, entry, tickSeconds).cues);
  }

  async function scanBlocks(): Promise<{ items: Block[]; missing: number }> {
    await scan.finish(signal, (share) => {
      onProgress?.(share);
      const { items } = scan.blocksOf(number);
      if (!hasOpened && items.length >= OPENING_BLOCKS) open(items);
    });
    onProgress?.(1);
    return scan.blocksOf(number);
  }

  const blocks = indexEntries
    ? await readIndexedBlocks(file, { number, entries: indexEntries }, { onProgress, onOpening: open, signal })
    : await scanBlocks();
  const { cues, missing } = cuesOfBlocks(blocks.items, entry, tickSeconds);
  return { cues, missing: missing + blocks.missing };
}
