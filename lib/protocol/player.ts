import type { Clock } from '@/lib/core/timeline/clock';
import type { TrackInfo } from '@/lib/core/tracks/track';
import type { Span } from '@/lib/core/transcript/model';
import type { Fault } from '@/lib/core/util/failure';
import type { VeronaSide } from '@/lib/core/verona/side';
import type { FeaturesReport } from './features';
import type { FramePosition } from './frames';

/** Every command with its argument. Times are seconds and volume is 0 to 1, whatever the protocol uses. */
export interface CommandValues {
  play: undefined;
  pause: undefined;
  seek: number;
  setVolume: number;
  setMuted: boolean;
  setRate: number;
  setLoop: boolean;
  setQuality: string;
  /** By its index in the playlist. */
  playItem: number;
  /** These two also leave the mode. */
  fullScreen: undefined;
  pictureInPicture: undefined;
  /** Turns a 360° view, in degrees. */
  look: { right: number; up: number; closer: number } | 'ahead';
  /** Reloads the embed with its API switched on, at this time. */
  reloadWithApi: number;
  /** Plays the version at this address in place of the media, or with null the media again, from the same position. */
  playVersion: string | null;
  /** Hides the captions that an embed draws itself. Only one that tells whether they were on brings them back. */
  hideCaptions: boolean;
  /** A Verona player's page, in the session and the unit that the panel knows of. */
  showPage: { target: string; sessionId: string; startAt?: number };
}

export type CommandName = keyof CommandValues;

/** What a driver offers. The commands that are present are the player's capabilities. */
export type Commands = { [Name in CommandName]?: (value: CommandValues[Name]) => unknown };

export interface Identity {
  /** A proper name such as "YouTube", or empty for plain media. */
  service: string;
  /** The in-page library that wraps it, or empty. */
  library: string;
  kind: 'video' | 'audio';
  /** The media's own title, or empty. */
  title: string;
  /** A guess from the surroundings, for media with no title. */
  nearbyTitle: string;
  /** Names the piece of media, and changes when the player moves on to another. */
  mediaKey: string;
  /** The address of its file has a signature, which the key lacks. */
  isSigned?: boolean;
  /** `waiting` has not answered yet; `dormant` becomes a player when played; `minor` is decoration or hidden. */
  status: 'main' | 'waiting' | 'dormant' | 'minor';
}

export interface PlayerState {
  clock: Clock;
  paused: boolean;
  buffering: boolean;
  /** An advertisement is on. The clock holds at the programme's position. */
  ad: boolean;
  duration: number | null;
  /** How far the media has loaded from the current position. */
  buffered: number;
  volume: number;
  muted: boolean;
  /** The speeds that the player accepts, or null for any. */
  rates: number[] | null;
  loop: boolean;
  isLive: boolean;
  /** The times that can be reached, where the player tells. A live stream's window moves. */
  seekable: Span | null;
  /** A title is empty where the player tells none. */
  playlist: { index: number; titles: string[] } | null;
  /** An empty label means "automatic". */
  quality: { current: string; options: { id: string; label: string }[] } | null;
  fault: Fault | null;
}

export interface TrackList {
  tracks: TrackInfo[];
  looking?: boolean;
  /** The player has tracks whose cues it loads only while it shows them. */
  needsCaptionsOn?: boolean;
  /** Why the list could not be had. */
  fault?: Fault;
}

/** The addresses of other versions of the media that the page names. */
export interface Versions {
  described?: string;
  sign?: string;
}

/** All that the panel knows of one route to a player. */
export interface PlayerReport extends Identity {
  id: string;
  /** Where the embed's frame is. Present on the message route, absent on the inside route. */
  embed?: FramePosition;
  capabilities: CommandName[];
  state: PlayerState;
  trackList: TrackList;
  /** Addresses of embeds whose service may have captions for this media. */
  embedUrls: string[];
  /** Addresses of stream manifests that the frame has loaded, the latest last. */
  manifests: string[];
  /** Addresses of IIIF manifests that the frame names. */
  iiif: string[];
  /** For diagnostics: each thing that was tried, with its outcome. It holds nothing that the page wrote. */
  attempts: Record<string, string>;
  versions: Versions;
  /** Told only in a census. It stays true while the whole page has lost the focus. */
  holdsFocus?: boolean;
  /** Present on the route that leads its player. */
  features?: FeaturesReport;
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
