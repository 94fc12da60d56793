import { keyOfSource } from '@/lib/core/urls/media-key';
import { Failure } from '@/lib/core/util/failure';
import { swallow } from '@/lib/core/util/log';
import { urlOf } from '@/lib/core/util/untrusted';
import { playElement } from '@/lib/players/element/element-state';
import type { Player } from '@/lib/players/player';
import type { Commands, Versions } from '@/lib/protocol/player';

function urlIn(media: HTMLMediaElement, attribute: string): string | undefined {
  const playable = [...media.querySelectorAll('source')].filter(({ type }) => !type || media.canPlayType(type));
  const value = [media, ...playable].map((element) => element.getAttribute(attribute)).find(Boolean);
  const url = urlOf(value, document.baseURI);
  return url && /^(https?|file|blob):$/.test(url.protocol) ? url.href : undefined;
}

/** The other versions that a media element names, in the attributes that Able Player introduced. */
export function versionsOf(media: HTMLMediaElement): Versions {
  return { described: urlIn(media, 'data-desc-src'), sign: urlIn(media, 'data-sign-src') };
}

/**
 * Returns the command that swaps an element's file, preserving its position, speed and playback. A file that fails to
 * load is swapped back.
 */
export function versionSwitch(player: Player, media: HTMLMediaElement): NonNullable<Commands['playVersion']> {
  /**
   * The `src` attribute from before the swap: null if `<source>` elements name the file, undefined if nothing is
   * swapped.
   */
  let originalSrc: string | null | undefined;
  let writtenSrc: string | null = null;
  let isOwnLoad = false;
  let loading = new AbortController();
  /** Present from the page's own `load()` until it is known what that loads. It holds the swaps that wait for this. */
  let waitingSwaps: (() => void)[] | undefined;

  const onEmptied = (): void => {
    if (!isOwnLoad) waitingSwaps ??= [];
  };
  media.addEventListener('emptied', onEmptied, { signal: player.signal });

  const onLoadStart = (): void => {
    if (!isOwnLoad && originalSrc !== undefined) {
      // The page has moved on to other media. The `src` from the swap would override its new `<source>` elements.
      const isInTheWay = originalSrc === null && media.getAttribute('src') === writtenSrc;
      originalSrc = undefined;
      loading.abort();
      if (isInTheWay) {
        media.removeAttribute('src');
        media.load();
        return;
      }
    }
    isOwnLoad = false;
    const swaps = waitingSwaps ?? [];
    waitingSwaps = undefined;
    for (const resume of swaps) resume();
  };
  media.addEventListener('loadstart', onLoadStart, { signal: player.signal });

  const load = (
    source: string | null,
    { currentTime, playbackRate, paused }: Pick<HTMLMediaElement, 'currentTime' | 'playbackRate' | 'paused'>,
  ): void => {
    writtenSrc = source;
    isOwnLoad = true;
    if (source === null) media.removeAttribute('src');
    else media.setAttribute('src', source);
    media.load();
    Object.assign(media, { currentTime, playbackRate });
    if (!paused) playElement(media).catch(swallow());
  };

  const swap = (url: string | null): Promise<void> =>
    new Promise<void>((resolve, reject) => {
      const playback = { currentTime: media.currentTime, playbackRate: media.playbackRate, paused: media.paused };
      const swapBack = (): void => {
        if (originalSrc !== undefined) load(originalSrc, playback);
        originalSrc = undefined;
      };
      if (media.getAttribute('src') !== writtenSrc) originalSrc = undefined;
      loading.abort();
      loading = new AbortController();
      if (url === null) {
        swapBack();
        resolve();
        return;
      }
      if (originalSrc === undefined) originalSrc = media.getAttribute('src');
      player.alias(keyOfSource(url) ?? '');
      const settle = ({ type }: Event): void => {
        loading.abort();
        if (type === 'error') {
          swapBack();
          reject(new Failure('versionFailed'));
        } else resolve();
      };
      for (const type of ['loadedmetadata', 'error']) media.addEventListener(type, settle, { signal: loading.signal });
      load(url, playback);
    });

  return async (url) => {
    // While the page changes its source, the player still has the old media's key, but may name the new one's versions.
    const { mediaKey } = player.identity;
    if (waitingSwaps) await new Promise<void>((resume) => waitingSwaps?.push(resume));
    if (player.identity.mediaKey === mediaKey) await swap(url);
  };
}
