/** The described version and the sign-language video that the user supplies for a media item. */

import { webUrlOf } from '@/lib/core/urls/typed-url';
import { Failure } from '@/lib/core/util/failure';
import { LIMITS } from '@/lib/core/util/limits';
import { withOriginOf } from '@/lib/session/tracks/allowed-origins';
import type { TranscriptSession } from '@/lib/session/tracks/transcript-session';
import type { SignVideo } from '@/lib/storage/media/records';

/** Without `video`, deletes the saved video. */
function saveSignVideo(
  { mediaStore }: TranscriptSession,
  video?: Pick<SignVideo, 'name' | 'source' | 'origins'>,
): void {
  const record = video && { ...video, id: 'sign' as const, addedAt: Date.now() };
  void mediaStore.change(mediaStore.mediaKey.value, [{ store: 'videos', id: 'sign', record }]);
}

function isPlayableVideo(file: File): Promise<boolean> {
  const video = Object.assign(document.createElement('video'), { preload: 'metadata', src: URL.createObjectURL(file) });
  return new Promise<boolean>((resolve) => {
    video.onloadedmetadata = () => resolve(video.videoWidth > 0);
    video.onerror = () => resolve(false);
  }).finally(() => URL.revokeObjectURL(video.src));
}

export async function attachSignFile(session: TranscriptSession, file: File): Promise<void> {
  const mediaKey = session.mediaStore.mediaKey.value;
  if (file.size > LIMITS.signVideoBytes) throw new Failure('videoTooLarge');
  if (!(await isPlayableVideo(file))) throw new Failure('notAVideo', file.name);
  if (mediaKey !== session.mediaStore.mediaKey.value) throw new Failure('gone');
  saveSignVideo(session, { name: file.name, source: file });
}

export function attachSignUrl(session: TranscriptSession, typed: string, page: string): void {
  const { href } = webUrlOf(typed);
  const existing = session.mediaStore.saved.value?.videos.find(({ source }) => source === href);
  saveSignVideo(session, { name: href, source: href, origins: withOriginOf(page, existing?.origins) });
}

export function removeSign(session: TranscriptSession): void {
  saveSignVideo(session);
}

export function attachDescribedUrl(session: TranscriptSession, typed: string, page: string): void {
  const { href } = webUrlOf(typed);
  const { describedAddress, describedOrigins } = session.choices.value;
  session.choose({
    describedAddress: href,
    describedOrigins: withOriginOf(page, href === describedAddress ? describedOrigins : []),
  });
}
