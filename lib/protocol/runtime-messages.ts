import type { Fragment } from '@/lib/core/clips/fragment';
import type { Absence, FocusContext, FocusRecords, MissedSpan } from '@/lib/core/focus-log/model';
import type { PlayerAction } from '@/lib/core/shortcuts/actions';
import type { Fault } from '@/lib/core/util/failure';
import type { ClipRun, Excerpt, ExcerptEnding, SkippedStop } from './clip-run';
import type { Exchange } from './exchange';
import type { Assignment, FrameInfo } from './frames';
import type { PlayerReport } from './player';

/** One-off messages, sent by `runtime.sendMessage` or `tabs.sendMessage`, and grouped by sender and receiver. */

/** A message names its request in one of the tables below. */
export interface RuntimeMessage {
  type: string;
  params?: unknown;
}

/** From a scout or a bridge to the background. Each acts on the sender's own tab. */
export interface FrameRequests {
  needBridge: Exchange;
  needMainWorldScript: Exchange;
  /** A feature needs cues, and no panel has delivered them. */
  needTracks: Exchange;
  /** The UI's messages in the language that the user has picked. */
  needCatalogue: Exchange<undefined, Catalogue>;
  playersChanged: Exchange;
  hashChanged: Exchange;
  /** The sender's own frame id. */
  whichFrame: Exchange<undefined, number>;
  /** A shortcut that is for a player in another frame. The result is the phrase to announce. */
  act: Exchange<{ action: PlayerAction }, string | undefined>;
  excerptChanged: Exchange<{ turn: string; ending: ExcerptEnding | 'started' }>;
  /** A null time forgets the position. The result confirms that the background has finished. */
  savePosition: Exchange<{ mediaKey: string; time: number | null }, true>;
  /** The result is the name of the error, or null. */
  speak: Exchange<Utterance, string | null>;
  stopSpeaking: Exchange;
  locateFocus: Exchange<{ isPresent: boolean; since: number }, FocusContext>;
  playerFocus: Exchange<PlayerFocus>;
  saveFocusRecords: Exchange<FocusRecords, true>;
  /** The absence during which the tab left its previous page. */
  findCutAbsence: Exchange<undefined, Absence | undefined>;
  showRecording: Exchange<{ isRecording: boolean }>;
}

/** From the panel, the library or the settings to the background. No content script may send these. */
export interface PageRequests {
  startRun: Exchange<Pick<ClipRun, 'stops' | 'index' | 'plays' | 'tabId' | 'playerId'>>;
  stepRun: Exchange<{ by: 1 | -1 }>;
  endRun: Exchange;
  tidyFocusLog: Exchange;
}

/** From the background or a panel to a scout. */
export interface ScoutRequests {
  snapshot: Exchange<undefined, FrameSnapshot>;
  tabHasPlayers: Exchange<boolean>;
  /** The user has switched Sidecue on or off for the tab's site. */
  siteIsOn: Exchange<boolean>;
  /** Asks one frame that the browser does not list to name itself. */
  rollCall: Exchange<{ except: number[] }, { frameId: number; url: string } | undefined>;
}

/** From the background to a bridge. */
export interface BridgeRequests {
  assign: Exchange<Assignment>;
  /** The result is the phrase to announce. */
  act: Exchange<{ playerId: string; action: PlayerAction }, string | undefined>;
  /** Starts a dormant player. */
  wake: Exchange<{ playerId: string }>;
  playExcerpt: Exchange<
    { playerId: string; excerpt: Excerpt; turn: string; plays: boolean },
    { fault?: Fault } | undefined
  >;
  endExcerpt: Exchange<{ turn: string }>;
  announceSkipped: Exchange<SkippedStop[]>;
  /** Whether the hash is a media fragment for Sidecue, and not an anchor of the page. */
  mayFollowHash: Exchange<{ hash: string }, boolean>;
  followFragment: Exchange<{ playerId: string; fragment: Fragment }>;
  /** The user has left the page or come back. The result is what played meanwhile. */
  presenceChanged: Exchange<{ isAway: boolean; since: number }, MissedSpan[]>;
  playerFocus: Exchange<PlayerFocus>;
}

/** From the background to the panels. */
export interface PanelRequests {
  /** Only a panel that shows the tab and has the focus answers. */
  hasFocusFor: Exchange<{ tabId: number }, true>;
}

/** What a Verona player has told its host of the focus, and when, in epoch milliseconds. */
interface PlayerFocus {
  hasFocus: boolean;
  at: number;
}

/** The content of a `messages.json`. */
export type Catalogue = Record<string, { message: string } | undefined>;

export interface FrameSnapshot {
  info: FrameInfo;
  players?: PlayerReport[];
}

export interface Utterance {
  text: string;
  language: string;
  /** A name, or empty. */
  voice: string;
  rate: number;
  pitch: number;
  /** From 0 to 1. */
  volume: number;
}
