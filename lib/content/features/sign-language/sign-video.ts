import { signal } from '@preact/signals-core';
import { openSignWindow, type Placement } from '@/lib/content/overlay/sign-window';
import { every, onAbort } from '@/lib/core/util/lifetime';
import { make } from '@/lib/platform/dom/make';
import type { MediaContext } from '../media-context';
import type { SignSource } from './sign-source';
import { syncVideo } from './sync-video';

const SYNC_INTERVAL_MS = 100;

/** Returns a function that detaches the source again. */
function attachSource(context: MediaContext, video: HTMLVideoElement, source: string | Blob): () => void {
  const url = typeof source === 'string' ? source : URL.createObjectURL(source);
  if (context.fault.peek()?.code === 'signFailed') context.fault.value = undefined;
  video.src = url;
  return () => {
    video.removeAttribute('src');
    video.load();
    if (url !== source) URL.revokeObjectURL(url);
  };
}

/** Shows a second video with an interpreter, in sync with the player, while sign language is on and a video exists. */
export function showSignLanguage(
  context: MediaContext,
  source: SignSource,
  onPlace: (placement: Placement) => void,
  onClose: () => void,
): void {
  const failed = signal<string | Blob | undefined>(undefined);
  // Switching sign language off and on retries a source that has failed.
  context.watch(
    () => context.settings.value.signLanguage,
    () => {
      failed.value = undefined;
    },
  );
  const show = (lifetime: AbortSignal): void => {
    const video = make('video', 'display: block; width: 100%; min-height: 4em; pointer-events: none', {
      muted: true,
      preload: 'auto',
      disablePictureInPicture: true,
      ariaHidden: 'true',
    });
    const sync = (): void => {
      if (video.readyState > 0) syncVideo(video, context.clock.peek(), context.now());
    };
    for (const type of ['loadedmetadata', 'seeked']) video.addEventListener(type, sync);
    video.addEventListener('error', () => {
      failed.value = source.current.peek();
      context.fault.value = { code: 'signFailed', detail: '' };
    });
    const place = openSignWindow(context.player.element, video, { onPlace, onClose }, lifetime);
    let unload: (() => void) | undefined;
    const load = (current: string | Blob | undefined): void => {
      unload?.();
      unload = current ? attachSource(context, video, current) : undefined;
    };
    context.watch(() => source.current.value, load, lifetime);
    onAbort(lifetime, () => load(undefined));
    context.watch(() => context.settings.value.signWindow, place, lifetime);
    context.watch(() => context.clock.value, sync, lifetime);
    context.during(
      () => context.clock.value.playing,
      (playing) => every(SYNC_INTERVAL_MS, sync, playing),
      lifetime,
    );
  };
  const hasUsableSource = (): boolean => {
    const failedSource = failed.value;
    const current = source.current.value;
    return current !== undefined && current !== failedSource;
  };
  context.during(() => context.settings.value.signLanguage && context.isLastUsed.value && hasUsableSource(), show);
}
