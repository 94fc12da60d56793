import type { Fault } from '@/lib/failure';
import type { Place } from '@/lib/frames/place';
import type { Clock } from '@/lib/timeline/clock';
import type { Span } from '@/lib/transcript/model';
import type { VeronaState } from '@/lib/verona/state';

/** Every command with its argument. Times are seconds and volume is 0 to 1, whatever the protocol uses. */
export interface CommandValues {
  play: undefined;
  pause: undefined;
  seek: number;
  setVolume: number;
  setMuted: boolean;
  setRate: number;
}

export type CommandName = keyof CommandValues;

/** What a driver offers. The commands that are present are the player's capabilities. */
export type Commands = { [Name in CommandName]?: (value: CommandValues[Name]) => unknown };

export interface Identity {
  /** A proper name such as "YouTube", or empty for plain media. */
  service: string;
  kind: 'video' | 'audio';
  /** The media's own title, or empty. */
  title: string;
  /** A guess from the surroundings, for media with no title. */
  nearbyTitle: string;
  /** Names the piece of media, and changes when the player moves on to another. */
  mediaKey: string;
  /** `waiting` has not answered or started yet; `minor` is decoration or hidden. */
  standing: 'main' | 'waiting' | 'minor';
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
  fault: Fault | null;
}

export interface TrackInfo {
  id: string;
  label: string;
  language: string;
  kind: 'captions' | 'subtitles' | 'descriptions' | 'chapters';
  isDefault?: boolean;
  /** Made by speech recognition. */
  generated?: boolean;
  /** Only the cues that the player has met so far. */
  partial?: boolean;
  /** Changes when the content does. */
  revision?: number;
}

/** A cue as a browser or a player holds it, with WebVTT markup in its text. */
export interface RawCue extends Span {
  text: string;
}

export type TrackContent = { address: string } | { text: string } | { cues: RawCue[] };

export interface TrackList {
  tracks: TrackInfo[];
  looking?: boolean;
  /** Why the list could not be had. */
  fault?: Fault;
}

/** All that the panel knows of one route to a player. */
export interface PlayerReport extends Identity {
  id: string;
  /** Where the embed's frame is. Present on the message route, absent on the inside route. */
  embed?: Place;
  capabilities: CommandName[];
  state: PlayerState;
  trackList: TrackList;
  verona?: VeronaState;
}
