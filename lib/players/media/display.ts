import { Failure } from '@/lib/failure';
import type { Commands } from '../contract';

/** These need a user's gesture. Chrome passes on the click in the panel, and Firefox does not. */
function withGesture(request: () => Promise<unknown>): () => Promise<unknown> {
  return () => request().catch(() => Promise.reject(new Failure('needsPageGesture')));
}

export function fullScreenOf(element: Element): Commands['fullScreen'] {
  if (!document.fullscreenEnabled) return undefined;
  return withGesture(() => (document.fullscreenElement ? document.exitFullscreen() : element.requestFullscreen()));
}

export function pictureInPictureOf(media: Element | null): Commands['pictureInPicture'] {
  const isAllowed =
    media instanceof HTMLVideoElement && document.pictureInPictureEnabled && !media.disablePictureInPicture;
  if (!isAllowed || media.videoWidth === 0) return undefined;
  return withGesture(() =>
    document.pictureInPictureElement ? document.exitPictureInPicture() : media.requestPictureInPicture(),
  );
}
