import { signal } from '@preact/signals-core';
import { openSignWindow, type Placement } from '@/lib/content/overlay/sign-window';
import { every, onAbort } from '@/lib/core/util/lifetime';
import { make } from '@/lib/platform/dom/make';
import type { Stage } from '../media-context';
import type { SignSource } from './sign-source';
import { keepInStep } from './sync-video';

const CHECK_INTERVAL = 100;

function play(stage: Stage, video: HTMLVideoElement, source: string | Blob): () => void {
  const address = typeof source === 'string' ? source : URL.createObjectURL(source);
  if (stage.fault.peek()?.code === 'signFailed') stage.fault.value = undefined;
  video.src = address;
  return () => {
    video.removeAttribute('src');
    video.load();
    if (address !== source) URL.revokeObjectURL(address);
  };
}

/** Shows a second video with an interpreter, in step with the player, while the user wants one and there is one. */
export function showSignLanguage(
  stage: Stage,
  source: SignSource,
  onPlace: (placement: Placement) => void,
  onClose: () => void,
): void {
  const failed = signal<string | Blob | undefined>(undefined);
  // Switching it off and on tries again.
  stage.watch(
    () => stage.settings.value.signLanguage,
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
    const step = (): void => void (video.readyState > 0 && keepInStep(video, stage.clock.peek(), stage.now()));
    for (const type of ['loadedmetadata', 'seeked']) video.addEventListener(type, step);
    video.addEventListener('error', () => {
      failed.value = source.current.peek();
      stage.fault.value = { code: 'signFailed', detail: '' };
    });
    const place = openSignWindow(stage.player.element, video, { onPlace, onClose }, lifetime);
    let unload: (() => void) | undefined;
    const load = (current: string | Blob | undefined): void => {
      unload?.();
      unload = current ? play(stage, video, current) : undefined;
    };
    stage.watch(() => source.current.value, load, lifetime);
    onAbort(lifetime, () => load(undefined));
    stage.watch(() => stage.settings.value.signWindow, place, lifetime);
    stage.watch(() => stage.clock.value, step, lifetime);
    stage.during(
      () => stage.clock.value.playing,
      (playing) => every(CHECK_INTERVAL, step, playing),
      lifetime,
    );
  };
  stage.during(
    () =>
      stage.settings.value.signLanguage &&
      stage.isInFront.value &&
      ![undefined, failed.value].includes(source.current.value),
    show,
  );
}
