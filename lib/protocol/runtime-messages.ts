/** One-off messages, sent by `runtime.sendMessage` or `tabs.sendMessage`, and grouped by sender and receiver. */

import type { Fragment } from '@/lib/core/clips/fragment';
import type { Absence, FocusContext, FocusRecords, MissedSpan } from '@/lib/core/focus-log/model';
import type { PlayerAction } from '@/lib/core/shortcuts/actions';
import type { Fault } from '@/lib/core/util/failure';
import type { ClipRun, Excerpt, ExcerptEnding, SkippedStop } from './clip-run';
import type { Exchange } from './exchange';
import type { Assignment, FrameInfo } from './frames';
import type { PlayerReport } from './player';

/** `type` is the name of a request in one of the tables below. */
export interface RuntimeMessage {
  type: string;
  params?: unknown;
}

/** From a scout or a bridge to the background. Each request acts on the sender's own tab. */
export interface FrameRequests {
  // Setting up a frame.

  /** The scout has seen a sign of a player, and asks for the bridge to be injected. */
  needBridge: Exchange;
  /** Asks for the main-world script to be injected. */
  needMainWorldScript: Exchange;
  /** The result is the UI's messages in the language that the user has picked. */
  needCatalogue: Exchange<undefined, Catalogue>;
  /** The result is the sender's own frame id. */
  whichFrame: Exchange<undefined, number>;

  // Players and their features.

  /** Asks the background to review the tab, and to send new assignments. */
  playersChanged: Exchange;
  /** A feature needs cues, and no panel has delivered them. */
  needTracks: Exchange;
  /** Relays a shortcut that is meant for a player in another frame. The result is the phrase to announce. */
  act: Exchange<{ action: PlayerAction }, string | undefined>;
  /** A null time deletes the saved position. The result confirms that the background has finished. */
  savePosition: Exchange<{ mediaKey: string; time: number | null }, true>;
  /** Speaks for a frame that the browser does not allow to. The result is the name of the error, or null. */
  speak: Exchange<Utterance, string | null>;
  stopSpeaking: Exchange;

  // Clips.

  /** The frame's hash has changed, and may be a media fragment. */
  hashChanged: Exchange;
  /** A run's excerpt has ended, or has started after it was blocked. `turn` is its `ClipRun.turn`. */
  excerptChanged: Exchange<{ turn: string; ending: ExcerptEnding | 'started' }>;

  // The focus log.

  /** The user left or returned at `since`, in epoch milliseconds. Asks where the focus is and what is showing. */
  locateFocus: Exchange<{ isPresent: boolean; since: number }, FocusContext>;
  /** The background relays this report to the top frame, which records the focus. */
  playerFocus: Exchange<PlayerFocus>;
  /** The result confirms that the background has finished. */
  saveFocusRecords: Exchange<FocusRecords, true>;
  /** The result is the absence that was under way when the tab navigated from its previous page. */
  findCutAbsence: Exchange<undefined, Absence | undefined>;
  /** Shows on the toolbar icon whether the tab's focus is being logged. */
  showRecording: Exchange<{ isRecording: boolean }>;
}

/** From the panel, the library or the settings to the background. No content script may send these. */
export interface PageRequests {
  startRun: Exchange<Pick<ClipRun, 'stops' | 'index' | 'plays' | 'tabId' | 'playerId'>>;
  /** Goes to the next or the previous stop of the run. */
  stepRun: Exchange<{ by: 1 | -1 }>;
  endRun: Exchange;
  /** Ends the absences that their pages could not end, and deletes expired records. */
  tidyFocusLog: Exchange;
}

/** From the background or a panel to a scout. */
export interface ScoutRequests {
  /** Asks for the frame's current state. */
  snapshot: Exchange<undefined, FrameSnapshot>;
  /** Notifies every frame of whether the tab has any player. */
  tabHasPlayers: Exchange<boolean>;
  /** The user has switched Sidecue on or off for the tab's site. */
  siteIsOn: Exchange<boolean>;
  /** Asks a frame that the browser does not list to identify itself. The frames in `except` do not respond. */
  rollCall: Exchange<{ except: number[] }, { frameId: number; url: string } | undefined>;
}

/** From the background to a bridge. */
export interface BridgeRequests {
  assign: Exchange<Assignment>;
  /** The result is the phrase to announce. */
  act: Exchange<{ playerId: string; action: PlayerAction }, string | undefined>;
  /** Starts a dormant player. */
  wake: Exchange<{ playerId: string }>;
  /** Plays a stop of a run, or only seeks to it. The result has a fault if that fails. */
  playExcerpt: Exchange<
    { playerId: string; excerpt: Excerpt; turn: string; plays: boolean },
    { fault?: Fault } | undefined
  >;
  /** The run has moved on from this turn, so its excerpt ends and the player pauses. */
  endExcerpt: Exchange<{ turn: string }>;
  /** Announces on the page which clips the run has skipped. */
  announceSkipped: Exchange<SkippedStop[]>;
  /** The result is false if the hash has changed again, or names an anchor of the page. */
  mayFollowHash: Exchange<{ hash: string }, boolean>;
  /** Applies a media fragment after a link to it has been followed within the page. */
  followFragment: Exchange<{ playerId: string; fragment: Fragment }>;
  /** The user has left the page or come back, at `since`. The result is what played while they were away. */
  presenceChanged: Exchange<{ isAway: boolean; since: number }, MissedSpan[]>;
  /** A report relayed from the frame that received it. */
  playerFocus: Exchange<PlayerFocus>;
}

/** From the background to the panels. */
export interface PanelRequests {
  /** Only a panel that shows the tab and has the focus responds. */
  hasFocusFor: Exchange<{ tabId: number }, true>;
}

/** What a Verona player has reported to its host about the focus, and when, in epoch milliseconds. */
interface PlayerFocus {
  hasFocus: boolean;
  at: number;
}

/** The content of a `messages.json`. */
export type Catalogue = Record<string, { message: string } | undefined>;

export interface FrameSnapshot {
  info: FrameInfo;
  /** Absent if the frame has no bridge. */
  players?: PlayerReport[];
}

/** A text to speak, with the voice settings. */
export interface Utterance {
  text: string;
  language: string;
  /** The name of the user's voice, or empty to pick one by language. */
  voice: string;
  rate: number;
  pitch: number;
  /** From 0 to 1. */
  volume: number;
}
