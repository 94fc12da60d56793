/** The library file. docs/storage.md describes it. */
import type { Source } from '@/lib/storage/entries';
import type { ClipList } from '@/lib/storage/lists';
import type { Kept } from '@/lib/storage/records';

export const FORMAT = 'sidecue-library';
export const VERSION = 1;

export interface BackupMedia {
  mediaKey: string;
  source: Source;
  changedAt: number;
  kept: Kept;
}

export interface Backup {
  media: BackupMedia[];
  lists: ClipList[];
}
