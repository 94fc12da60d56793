import type { Fragment } from '@/lib/core/clips/fragment';
import type { FocusRecords } from '@/lib/core/focus-log/model';
import type { PlayerAction } from '@/lib/core/shortcuts/actions';
import type { Excerpt, ExcerptEnding, SkippedStop } from './clip-run';
import type { Assignment, FrameInfo } from './frames';
import type { PlayerReport } from './player';

/** By type, the fields of each request that has any. */
export interface FrameRequests {
  act: { action: PlayerAction };
  savePosition: { mediaKey: string; time: number | null };
  speak: { utterance: Utterance };
  locateFocus: { isPresent: boolean; since: number };
  playerFocus: { hasFocus: boolean; at: number };
  saveFocusRecords: { records: FocusRecords };
  showRecording: { isRecording: boolean };
  excerptChanged: { turn: string; ending: ExcerptEnding | 'started' };
}

export type BareRequest =
  | 'needBridge'
  | 'needMainWorldScript'
  | 'needTracks'
  | 'needCatalogue'
  | 'playersChanged'
  | 'hashChanged'
  | 'findCutAbsence'
  | 'whichFrame'
  | 'stopSpeaking';

export type ToBackground =
  BareRequest | { [Type in keyof FrameRequests]: { type: Type } & FrameRequests[Type] }[keyof FrameRequests];

export type ToBridge =
  | { type: 'direct'; assignment: Assignment }
  | { type: 'act'; playerId: string; action: PlayerAction }
  | { type: 'wake'; playerId: string }
  | { type: 'playExcerpt'; playerId: string; excerpt: Excerpt; turn: string; plays: boolean }
  | { type: 'endExcerpt'; turn: string }
  | { type: 'tellSkipped'; skipped: SkippedStop[] }
  | { type: 'mayFollowHash'; hash: string }
  | { type: 'followFragment'; playerId: string; fragment: Fragment }
  | { type: 'attention'; isAway: boolean; since: number }
  | ({ type: 'playerFocus' } & FrameRequests['playerFocus']);

/** Only a panel that shows the tab and has the focus answers. */
export interface ToPanels {
  type: 'hasFocusFor';
  tabId: number;
}

export type ToFrames = 'census' | 'hasPlayers' | 'hasNoPlayers' | 'siteOff' | 'siteOn';

/** Asks one frame that the browser does not list to name itself. */
export interface RollCall {
  except: number[];
}

export interface RollCallAnswer {
  frameId: number;
  url: string;
}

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
