import type { FoundTrack } from '@/lib/core/tracks/track';
import type { EmbedDriver } from '@/lib/players/driver';
import type { FetchOptions } from '@/lib/protocol/fetch';
import type { MainWorldQuery } from '@/lib/protocol/main-world';

/** What Sidecue knows of a video or audio service, apart from how to drive its player. */
export interface Service {
  /** The name that the user sees, such as "YouTube". */
  name: string;
  /**
   * Matches the host name and path of the service's embeds, such as `player.vimeo.com/video/1`. It starts with `^`.
   * The browser filters navigations by it too, so it may use only what RE2 has: no lookaround and no backreference.
   */
  embedPattern: RegExp;
  /** Matches the URL of a video's page, which some libraries write into a `<video>` that never plays. */
  pagePattern?: RegExp;
  /** The embed obeys Player.js commands, and so needs no driver of its own. */
  speaksPlayerJs?: boolean;
  /** Asks the service for the caption and chapter tracks of the media at an embed's URL. */
  listTracks?(embed: URL, tools: TrackListingTools): Promise<FoundTrack[]>;
  /** A link to a time in the media at an embed's URL, in the form that the service itself understands. */
  linkToEmbed?(embed: URL, range: LinkRange): URL | undefined;
  /**
   * Like `linkToEmbed`, for media that its driver identifies by an id, under the media key `<lower-case name>:<id>`.
   */
  linkToId?(id: string, range: LinkRange, embed: URL | undefined): URL;
}

/** Both tools act as the embed's own frame, where Sidecue can enter it. Their results cannot be trusted. */
export interface TrackListingTools {
  fetchJson(url: URL, options?: FetchOptions): Promise<unknown>;
  queryMainWorld(query: MainWorldQuery): Promise<unknown>;
}

/** Both times are whole seconds. */
interface LinkRange {
  start: number;
  end?: number;
}

export function isEmbedOf({ embedPattern }: Service, { hostname, pathname }: URL): boolean {
  return embedPattern.test(hostname + pathname);
}

/** Returns the fields that make a driver match a service's embeds. */
export function matchingEmbedsOf(service: Service): Pick<EmbedDriver, 'service' | 'matchesUrl'> {
  return { service: service.name, matchesUrl: (url) => isEmbedOf(service, url) };
}
