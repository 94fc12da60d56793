import { Failure } from '@/lib/failure';
import { LIMITS } from '@/lib/limits';
import { readInWorker } from './reader-client';
import type { TrackOption } from './track-option';

let filesOpened = 0;

export async function trackOfFile(file: File): Promise<TrackOption> {
  if (file.size > LIMITS.transcriptBytes) throw new Failure('tooLarge');
  const buffer = await file.arrayBuffer().catch(() => Promise.reject(new Failure('unreadableFile')));
  const bytes = new Uint8Array(buffer);
  return {
    id: `attached:${file.name}`,
    label: file.name,
    language: '',
    kind: 'captions',
    attached: true,
    version: String(++filesOpened),
    read: (hints) => readInWorker(bytes, hints),
  };
}
