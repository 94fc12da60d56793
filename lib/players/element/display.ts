import { Failure } from '@/lib/core/util/failure';
import { logError } from '@/lib/core/util/log';
import type { Commands } from '@/lib/protocol/player';

/**
 * Full screen and picture-in-picture need a user gesture. Chrome passes on a click in the panel, but Firefox does not.
 */
function withGesture(request: () => Promise<unknown>): () => Promise<unknown> {
  // In Firefox, calling `catch` on the page's promise would pass the `Failure` to the page's world and lose it.
  return async () => {
    try {
      await request();
    } catch (error) {
      logError(error);
      throw new Failure('needsPageGesture');
    }
  };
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
