import { ancestorsOf } from '@/lib/platform/dom/ancestors';
import type { MainWorldQuery } from '@/lib/protocol/main-world';
import { wistiaEmbedUrl } from '@/lib/services/wistia';

/** A player library that wraps a media element in the page. The element itself still takes the commands. */
export interface PlayerLibrary {
  name: string;
  /** The selector of the element that the library puts around the media. */
  wrapper: string;
  /** The query for the tracks that the library keeps out of the DOM. */
  tracks?: MainWorldQuery;
  /** The wrapper's class while an ad plays. */
  adClass?: string;
  /** The URL at which the service would embed the same media, from which its captions can be found. */
  embedUrl?(wrapper: Element): string | undefined;
}

const LIBRARIES: readonly PlayerLibrary[] = [
  { name: 'Video.js', wrapper: 'div.video-js,video-js', tracks: 'videoJsTracks', adClass: 'vjs-ad-playing' },
  { name: 'MediaElement.js', wrapper: '.mejs__container,.mejs-container', tracks: 'mediaElementTracks' },
  { name: 'Plyr', wrapper: '.plyr' },
  { name: 'OpenPlayerJS', wrapper: '.op-player', adClass: 'op-ads--active' },
  { name: 'JW Player', wrapper: '.jwplayer', tracks: 'jwTracks', adClass: 'jw-flag-ads' },
  { name: 'Able Player', wrapper: '.able-wrapper,.able' },
  { name: 'H5P', wrapper: '.h5p-content,.h5p-container,html.h5p-iframe' },
  { name: 'Wistia', wrapper: 'wistia-player,[class*="wistia_async_"]', embedUrl: wistiaEmbedUrl },
];

export function libraryAround(media: Element): { library: PlayerLibrary; wrapper: Element } | undefined {
  const ancestors = ancestorsOf(media);
  for (const library of LIBRARIES) {
    const wrapper = ancestors.find((ancestor) => ancestor.matches(library.wrapper));
    if (wrapper && wrapper !== media) return { library, wrapper };
  }
  return undefined;
}
