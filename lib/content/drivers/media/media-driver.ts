import { HANDOVER, scope } from '@/lib/content/scout/handover';
import { isManifestUrl } from '@/lib/content/scout/manifest-log';
import { chapterTracks } from '@/lib/core/tracks/chapters';
import { coalesced, every, onAbort } from '@/lib/core/util/lifetime';
import { swallow } from '@/lib/core/util/log';
import type { ElementDriver } from '@/lib/players/driver';
import { fullScreenOf, pictureInPictureOf } from '@/lib/players/element/display';
import { MEDIA_EVENTS, playElement, readElement } from '@/lib/players/element/element-state';
import { loadMainWorldScript } from '@/lib/players/main-world/client';
import type { Commands } from '@/lib/protocol/player';
import { isInYouTubePlayer } from '@/lib/services/youtube/element-driver';
import { tracksBeside } from './file-track';
import { followersOf, isFollower } from './groups';
import { identify } from './identity';
import { libraryAround } from './libraries';
import { libraryTracks } from './library-tracks';
import { sessionMetadataOf } from './media-session';
import { NativeTracks } from './native-tracks';
import { playerBoxOf } from './player-box';
import { hasSource, mediaUrlOf } from './source';
import { versionSwitch, versionsOf } from './versions';

/** Sites whose player breaks when `currentTime` is written. */
const UNSEEKABLE_HOSTS = /(^|\.)netflix\.com$/;
const REFRESH_DELAY_MS = 1000;
const LIBRARY_POLL_INTERVAL_MS = 700;

function isStreamUrl(source: string): boolean {
  return source.startsWith('blob:') || isManifestUrl(source);
}

/** A `blob:` source is fed by a script, from any of the manifests that the frame has loaded. */
function manifestsFor(source: string): string[] {
  if (isManifestUrl(source)) return [source];
  return isStreamUrl(source) ? [...(scope[HANDOVER]?.manifests ?? [])] : [];
}

function commandsOf(media: HTMLMediaElement, box: Element, onChange: () => void): Commands {
  const set =
    <Key extends 'currentTime' | 'volume' | 'muted' | 'playbackRate' | 'loop'>(key: Key) =>
    (value: HTMLMediaElement[Key]): void => {
      media[key] = value;
      // Only the leader is heard.
      if (key !== 'volume' && key !== 'muted') for (const follower of followersOf(media)) follower[key] = value;
      onChange();
    };
  return {
    play() {
      for (const follower of followersOf(media)) playElement(follower).catch(swallow());
      return playElement(media);
    },
    pause() {
      for (const member of [media, ...followersOf(media)]) member.pause();
    },
    seek: UNSEEKABLE_HOSTS.test(location.hostname) ? undefined : set('currentTime'),
    setVolume: set('volume'),
    setMuted: set('muted'),
    setRate: set('playbackRate'),
    setLoop: set('loop'),
    fullScreen: media.localName === 'video' ? fullScreenOf(box) : undefined,
    pictureInPicture: pictureInPictureOf(media),
  };
}

export const mediaElement: ElementDriver = {
  selector: 'video,audio',
  accepts: (element) =>
    hasSource(element as HTMLMediaElement) && !isInYouTubePlayer(element) && !isFollower(element as HTMLMediaElement),
  attach(player) {
    const media = player.element as HTMLMediaElement;
    const { signal } = player;
    const nativeTracks = new NativeTracks(media);
    const playVersion = versionSwitch(player, media);
    let around = libraryAround(media);

    const readState = (): void => {
      const ad = around?.library.adClass !== undefined && around.wrapper.classList.contains(around.library.adClass);
      player.update({ ...readElement(media), ad });
    };
    player.refreshState = readState;
    const adClassObserver = new MutationObserver(readState);

    const findTracks = (isStream: boolean, playerBox: Element): void => {
      // Nothing may be put into a Verona module's own world.
      const query = scope[HANDOVER]?.info().verona === 'module' ? undefined : around?.library.tracks;
      const chapters = chapterTracks('session chapters', sessionMetadataOf(media)?.chapters ?? []);
      const fromLibrary = around && query ? libraryTracks(around.wrapper, query, isStream) : [];
      if (query) void loadMainWorldScript();
      player.tracks.set([...nativeTracks.list(), ...fromLibrary, ...tracksBeside(media, playerBox), ...chapters], {
        needsCaptionsOn: isStream && nativeTracks.hasEmptyTracks(),
      });
    };

    const refresh = (): void => {
      if ((media.getAttribute('src') === '' && !media.srcObject) || isFollower(media)) player.end();
      if (signal.aborted) return;
      player.followers = followersOf(media);
      // A library may wrap the element after it has been found.
      around = libraryAround(media);
      if (around?.library.adClass) adClassObserver.observe(around.wrapper, { attributeFilter: ['class'] });
      readState();
      // An ad borrows the element, and does not count as a new media item.
      if (player.state.ad) return;
      const box = around?.wrapper.localName === 'html' ? media : (around?.wrapper ?? media);
      const playerBox = box === media ? playerBoxOf(media) : box;
      const source = mediaUrlOf(media);
      const isStream = isStreamUrl(source);
      player.describe({ ...identify(media, box, playerBox), library: around?.library.name ?? '' });
      // A stream's library would not survive a change of source.
      player.offer({ ...commandsOf(media, box, readState), playVersion: isStream ? undefined : playVersion });
      player.setVersions(versionsOf(media));
      player.setEmbedUrls([around?.library.embedUrl?.(around.wrapper) ?? location.href]);
      // A `blob:` source with no manifest may be a whole file, such as one that the user has picked.
      const mayBeFile = /^(https?|blob):/.test(source) && manifestsFor(source).length === 0;
      player.setFileUrl(mayBeFile ? source : undefined);
      player.setManifests(manifestsFor(source));
      findTracks(isStream, playerBox);
    };

    const refreshSoon = coalesced(REFRESH_DELAY_MS, refresh, signal);
    const onEvent = ({ type }: Event): void => {
      if (type === 'emptied') nativeTracks.forgetCues();
      if (type === 'timeupdate' || type === 'progress') {
        readState();
        refreshSoon();
      } else refresh();
    };
    // A capturing listener also receives the errors of <source> children.
    for (const type of MEDIA_EVENTS) media.addEventListener(type, onEvent, { signal, capture: true });
    for (const type of ['addtrack', 'removetrack', 'change']) {
      media.textTracks.addEventListener(type, refreshSoon, { signal });
    }
    // No event fires when a library's tracks change, so they are polled.
    const pollLibrary = (): void => {
      if (around?.library.tracks) refresh();
    };
    player.whileWatched((watching) => every(LIBRARY_POLL_INTERVAL_MS, pollLibrary, watching));
    onAbort(signal, () => adClassObserver.disconnect());
    refresh();
    return { refresh };
  },
};
