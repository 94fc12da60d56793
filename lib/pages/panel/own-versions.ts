/** The described version and the sign-language video that the user names for a piece of media. */

import { webUrlOf } from '@/lib/core/urls/typed-url';
import { Failure } from '@/lib/core/util/failure';
import { LIMITS } from '@/lib/core/util/limits';
import { alsoAt } from '@/lib/session/tracks/allowed-origins';
import type { TranscriptSession } from '@/lib/session/tracks/transcript-session';
import type { SignVideo } from '@/lib/storage/media/records';

function keepSign({ mediaStore }: TranscriptSession, video?: Pick<SignVideo, 'name' | 'source' | 'origins'>): void {
  const record = video && { ...video, id: 'sign' as const, addedAt: Date.now() };
  void mediaStore.change(mediaStore.mediaKey.value, [{ store: 'videos', id: 'sign', record }]);
}

function playsHere(file: File): Promise<boolean> {
  const video = Object.assign(document.createElement('video'), { preload: 'metadata', src: URL.createObjectURL(file) });
  return new Promise<boolean>((resolve) => {
    video.onloadedmetadata = () => resolve(video.videoWidth > 0);
    video.onerror = () => resolve(false);
  }).finally(() => URL.revokeObjectURL(video.src));
}

export async function attachSignFile(session: TranscriptSession, file: File): Promise<void> {
  const mediaKey = session.mediaStore.mediaKey.value;
  if (file.size > LIMITS.signVideoBytes) throw new Failure('videoTooLarge');
  if (!(await playsHere(file))) throw new Failure('notAVideo', file.name);
  if (mediaKey !== session.mediaStore.mediaKey.value) throw new Failure('gone');
  keepSign(session, { name: file.name, source: file });
}

export function attachSignUrl(session: TranscriptSession, typed: string, page: string): void {
  const { href } = webUrlOf(typed);
  const before = session.mediaStore.saved.value?.videos.find(({ source }) => source === href);
  keepSign(session, { name: href, source: href, origins: alsoAt(page, before?.origins) });
}

export function removeSign(session: TranscriptSession): void {
  keepSign(session);
}

export function attachDescribedUrl(session: TranscriptSession, typed: string, page: string): void {
  const { href } = webUrlOf(typed);
  const { describedAddress, describedOrigins } = session.choices.value;
  session.choose({
    describedAddress: href,
    describedOrigins: alsoAt(page, href === describedAddress ? describedOrigins : []),
  });
}
