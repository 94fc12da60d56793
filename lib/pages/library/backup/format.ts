/** The library file. docs/contributing/storage.md describes it. */
import type { MediaOrigin } from '@/lib/core/clips/media-origin';
import type { ClipList } from '@/lib/storage/media/lists';
import type { SavedData } from '@/lib/storage/media/records';

export const FORMAT = 'sidecue-library';
export const VERSION = 1;

export interface BackupMedia {
  mediaKey: string;
  source: MediaOrigin;
  changedAt: number;
  saved: SavedData;
}

export interface Backup {
  media: BackupMedia[];
  lists: ClipList[];
}
