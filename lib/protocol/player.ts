/**
 * The contract that every driver fulfils, whatever the player: the commands that it may offer, and what it reports.
 * Times are in seconds and volume is from 0 to 1, whatever the player's own API uses.
 *
 * A player can have two routes: one inside its frame, and one by messages from its host. Each sends its own report.
 */

import type { Lead } from '@/lib/core/leads/lead';
import type { Clock } from '@/lib/core/timeline/clock';
import type { TrackInfo } from '@/lib/core/tracks/track';
import type { Span } from '@/lib/core/transcript/model';
import type { Fault } from '@/lib/core/util/failure';
import type { VeronaSide } from '@/lib/core/verona/side';
import type { FeaturesReport } from './features';
import type { FramePosition } from './frames';

/** Every command, with the type of its argument. */
export interface CommandValues {
  play: undefined;
  pause: undefined;
  seek: number;
  setVolume: number;
  setMuted: boolean;
  setRate: number;
  setLoop: boolean;
  /** The `id` of one of the options in `PlayerState.quality`. */
  setQuality: string;
  /** Plays the playlist item with this index. */
  playItem: number;
  /** Enters or leaves full screen. */
  fullScreen: undefined;
  /** Enters or leaves picture-in-picture. */
  pictureInPicture: undefined;
  /** Turns and zooms a 360° view, in degrees. `ahead` resets the view. */
  look: { right: number; up: number; closer: number } | 'ahead';
  /** Reloads the embed with its API switched on, and starts at this time. */
  reloadWithApi: number;
  /** Plays the version at this URL in place of the media, from the same position. Null returns to the original. */
  playVersion: string | null;
  /** Hides the captions that an embed draws itself. They are restored only if the embed reports that they were on. */
  hideCaptions: boolean;
  /**
   * Shows a page of a Verona player.
   * `sessionId` and `startAt` identify the session and the unit that the panel means.
   */
  showPage: { target: string; sessionId: string; startAt?: number };
}

export type CommandName = keyof CommandValues;

/** What a driver offers. The commands that are present are the player's capabilities. */
export type Commands = { [Name in CommandName]?: (value: CommandValues[Name]) => unknown };

/** What a player is, and which media it holds. */
export interface Identity {
  /** A proper name such as "YouTube", or empty for plain media. */
  service: string;
  /** The player library that wraps the media element, or empty. */
  library: string;
  kind: 'video' | 'audio';
  /** The media's own title, or empty. */
  title: string;
  /** A title guessed from the surrounding page, for media that has none. */
  nearbyTitle: string;
  /** The page's title or the file's name, for media with no better title. */
  lastResortTitle?: string;
  /** Identifies the media item, and changes when the player moves on to another. */
  mediaKey: string;
  /** The media element is in no document. A message API that reaches the same player is the better route. */
  isDetached?: boolean;
  /** The media key stands in until the media has loaded, so its next change does not mean other media. */
  isKeyProvisional?: boolean;
  /** The URL of the media file has a signature, which the media key leaves out. */
  isSigned?: boolean;
  /**
   * `main` is an ordinary player. `waiting` has not responded yet, `dormant` becomes a player when it is started, and
   * `minor` is decorative or hidden.
   */
  status: 'main' | 'waiting' | 'dormant' | 'minor';
}

export interface PlayerState {
  clock: Clock;
  paused: boolean;
  buffering: boolean;
  /** An ad is playing. The clock stays at the position in the main content. */
  ad: boolean;
  /** Null if unknown. */
  duration: number | null;
  /** The time up to which the media has loaded, without a gap, from the current position. */
  buffered: number;
  volume: number;
  muted: boolean;
  /** The speeds that the player accepts, or null for any. */
  rates: number[] | null;
  loop: boolean;
  isLive: boolean;
  /** The times that a seek can reach, if the player reports them. A live stream's window moves. */
  seekable: Span | null;
  /** `index` is the current item. A title is empty if the player reports none. */
  playlist: { index: number; titles: string[] } | null;
  /** `current` is the id of an option. An empty label means "automatic". */
  quality: { current: string; options: { id: string; label: string }[] } | null;
  /** The player's error, if it has one. */
  fault: Fault | null;
}

export interface TrackList {
  tracks: TrackInfo[];
  /** The search for tracks is still under way. */
  looking?: boolean;
  /** The player has tracks whose cues it loads only while it shows them. */
  needsCaptionsOn?: boolean;
  /** Why the tracks could not be listed. */
  fault?: Fault;
}

/** The URLs of other versions of the media that the page names: with audio description, and in sign language. */
export interface Versions {
  described?: string;
  sign?: string;
}

/** Everything that a panel or the background knows about one route to a player. */
export interface PlayerReport extends Identity {
  /** The `playerId` by which requests to the frame name this route. */
  id: string;
  /** Where the embed's frame is. Present on the message route, absent on the inside route. */
  embed?: FramePosition;
  capabilities: CommandName[];
  state: PlayerState;
  trackList: TrackList;
  /** URLs of embeds whose service may have captions for this media. */
  embedUrls: string[];
  /** URLs of stream manifests that the frame has loaded, the latest last. */
  manifests: string[];
  /** URLs of IIIF manifests that the frame names. */
  iiif: string[];
  /** Links beside the player, and other URLs of its own that may hold captions. */
  leads: Lead[];
  /** The URL of the media file, if the player plays a plain file. */
  fileUrl?: string;
  /** When the player got its current media, in epoch milliseconds. */
  mediaSince: number;
  /** For diagnostics: each thing that was tried, with its outcome. It holds nothing that the page wrote. */
  attempts: Record<string, string>;
  versions: Versions;
  /** The player's element has the focus, or had it when the whole page lost it. Reported only in a frame snapshot. */
  holdsFocus?: boolean;
  /** Present on the player's primary route. */
  features?: FeaturesReport;
  /** Present on a Verona module: what this route's frame has seen of its messages. */
  verona?: VeronaSide;
}

export function initialState(): PlayerState {
  return {
    clock: { time: 0, rate: 1, playing: false, at: 0 },
    paused: true,
    buffering: false,
    ad: false,
    duration: null,
    buffered: 0,
    volume: 1,
    muted: false,
    rates: null,
    loop: false,
    isLive: false,
    seekable: null,
    playlist: null,
    quality: null,
    fault: null,
  };
}
