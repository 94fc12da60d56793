/** One-off messages between frames and the background. The scout uses them, so there is no polyfill here. */
import { browser } from 'wxt/browser';
import type { Ending, Excerpt } from '@/lib/aids/excerpt/excerpt';
import type { Fragment } from '@/lib/clips/fragment';
import type { Skip } from '@/lib/clips/run';
import type { FocusRecords } from '@/lib/focus/model';
import type { Direction } from '@/lib/frames/direction';
import type { FrameFacts } from '@/lib/frames/messages';
import type { PlayerAction } from '@/lib/keys/actions';
import type { PlayerReport } from '@/lib/players/contract';
import type { Utterance } from '@/lib/speech/voices';

/** By type, the fields of each request that has any. */
export interface FrameRequests {
  act: { action: PlayerAction };
  keepPosition: { mediaKey: string; time: number | null };
  speak: { utterance: Utterance };
  sightFocus: { isPresent: boolean; since: number };
  playerFocus: { hasFocus: boolean; at: number };
  keepFocus: { records: FocusRecords };
  showRecording: { isRecording: boolean };
  excerptChanged: { turn: string; ending: Ending | 'started' };
}

export type BareRequest =
  | 'needBridge'
  | 'needPageScript'
  | 'needProgramme'
  | 'needCatalogue'
  | 'playersChanged'
  | 'hashChanged'
  | 'findCutAbsence'
  | 'whichFrame'
  | 'hush';

export type ToBackground =
  BareRequest | { [Type in keyof FrameRequests]: { type: Type } & FrameRequests[Type] }[keyof FrameRequests];

export type ToBridge =
  | { type: 'direct'; direction: Direction }
  | { type: 'act'; playerId: string; action: PlayerAction }
  | { type: 'wake'; playerId: string }
  | { type: 'playExcerpt'; playerId: string; excerpt: Excerpt; turn: string; plays: boolean }
  | { type: 'endExcerpt'; turn: string }
  | { type: 'tellSkipped'; skipped: Skip[] }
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
  address: string;
}

export interface Census {
  facts: FrameFacts;
  players?: PlayerReport[];
}

/** Resolves once the background has acted, or at once if the extension is gone. */
export async function tellBackground(message: ToBackground): Promise<unknown> {
  try {
    return await browser.runtime.sendMessage(message);
  } catch {
    // The extension was updated or removed. Its successor, if any, starts afresh.
    return undefined;
  }
}
