/** The messages on the long-lived port between a panel, or the background acting as one, and one frame. */

import type { Region } from '@/lib/core/clips/fragment';
import type { FocusRecords } from '@/lib/core/focus-log/model';
import type { FrameClues } from '@/lib/core/leads/lead';
import type { TrackContent } from '@/lib/core/tracks/track';
import type { Span } from '@/lib/core/transcript/model';
import type { Fault } from '@/lib/core/util/failure';
import type { Part } from '@/lib/core/verona/contents';
import type { JournalEntry } from '@/lib/core/verona/journal';
import type { AudioInfo, RecordedChunk } from './audio-capture';
import type { Exchange } from './exchange';
import type { FileChunk, TrackDelivery } from './features';
import type { FetchOptions, SentResource } from './fetch';
import type { FrameInfo, MessageOnlyFrame } from './frames';
import type { MainWorldQuery } from './main-world';
import type { CommandName, CommandValues, PlayerReport } from './player';

export const PORT_NAME = 'sidecue-panel';

/** The overlay for drawing a region covers the player's own controls, so it is removed after this time. */
export const PICKING_SECONDS = 60;

/** The part of a port that both ends use, which is the same with and without the polyfill. */
export interface Port<Incoming, Outgoing> {
  postMessage(message: Outgoing): void;
  disconnect(): void;
  onMessage: { addListener(listener: (message: Incoming) => void): void };
  onDisconnect: { addListener(listener: () => void): void };
}

/** A frame's end of its port to a panel. */
export type PanelPort = Port<ToFrame, ToPanel>;

export type ToFrame =
  // Asks the scout to send its `info` again, since the frame's position may have changed.
  | { type: 'locate' }
  // Lists the child frames that this frame must drive by messages.
  | { type: 'messageOnlyFrames'; frames: MessageOnlyFrame[] }
  // The tab is audible although none of its players is playing.
  | { type: 'unexplainedSound' }
  // One of `PortRequests`, with a chunk of its parameters. A `result` or a `failure` with the same `id` answers it.
  | ({ type: 'request'; id: number; name: RequestName } & JsonChunk);

export type ToPanel =
  | { type: 'info'; info: FrameInfo }
  // A child frame has loaded, or has been added or removed.
  | { type: 'framesChanged' }
  // The reports that have changed, and the ids of all players in order.
  // `overflows` means that the frame has more players than the limit.
  | { type: 'players'; changed: PlayerReport[]; order: string[]; overflows: boolean }
  // What the frame knows that may lead to captions.
  | { type: 'clues'; clues: FrameClues }
  // The focus log of a private tab, which is not stored and so exists only in the page.
  | { type: 'unstoredFocus'; records: FocusRecords }
  | ({ type: 'result'; id: number } & JsonChunk)
  | { type: 'failure'; id: number; fault: Fault };

/** What a panel can ask of a bridge. */
export interface PortRequests {
  // Playback.

  command: Exchange<{ playerId: string; name: CommandName; value: CommandValues[CommandName] }>;
  /** Scrolls to the player and outlines it. */
  reveal: Exchange<{ playerId: string }>;
  /** Dismisses the offer to resume from the saved position. */
  declineResume: Exchange<{ playerId: string }>;

  // Tracks and files.

  readTrack: Exchange<{ playerId: string; trackId: string }, TrackContent>;
  /** Fetches a URL as the frame. */
  fetch: Exchange<{ url: string; options: FetchOptions }, SentResource>;
  /** Runs a query in the main world, on the document's root element. */
  queryMainWorld: Exchange<{ query: MainWorldQuery }, unknown>;
  deliverTracks: Exchange<{ playerId: string; delivery: TrackDelivery }>;
  /** Delivers a chunk of a sign-language file. The result is the offset of the chunk that is wanted next. */
  fileChunk: Exchange<{ playerId: string; chunk: FileChunk }, number>;

  // Clips.

  /** Ends the player's excerpt, so that the whole media can be played again. */
  leaveExcerpt: Exchange<{ playerId: string }>;
  /** Shows a region on the picture. With no region, it removes the preview and cancels `pickRegion`. */
  previewRegion: Exchange<{ playerId: string; region?: Region }>;
  /** Lets the user draw a region on the picture. The result is null if they cancel. */
  pickRegion: Exchange<{ playerId: string }, Region | null>;

  // Audio for speech-to-text.

  describeAudio: Exchange<{ playerId: string }, AudioInfo>;
  /**
   * Starts or continues recording, and returns the chunks recorded since the last request. `featuresId` identifies the
   * media, so that the next item of a playlist is not recorded in its place.
   */
  record: Exchange<{ playerId: string; featuresId: string }, RecordedChunk[]>;
  stopRecording: Exchange<{ playerId: string }>;

  // The focus log.

  /** The panel has gained or lost the focus, for which the page gets no event. */
  lookForFocus: Exchange<object>;
  /** The user is clearing the log, so the page must drop its records and not write them again. */
  forgetFocus: Exchange<object>;
  /** Plays the spans that the user missed while away. */
  replay: Exchange<{ playerId: string; spans: Span[] }>;

  // Verona.

  /** Reads the journal from entry number `firstEntry` on, and the unit's contents. */
  readRecording: Exchange<{ playerId: string; firstEntry: number }, Recording>;
}

export type RequestName = keyof PortRequests;

/** What one frame has recorded of a Verona module's messages. `parts` is empty unless control is allowed. */
export interface Recording {
  entries: JournalEntry[];
  parts: Part[];
}

/** A chunk of the JSON text of a request or a response, which may be longer than a port's largest message. */
export interface JsonChunk {
  text: string;
  isLast: boolean;
}

const MAX_CHUNK_LENGTH = 4_000_000;

export function toJsonChunks(value: unknown): JsonChunk[] {
  const text = JSON.stringify(value ?? null);
  const count = Math.ceil(text.length / MAX_CHUNK_LENGTH);
  return Array.from({ length: count }, (_, index) => ({
    text: text.slice(index * MAX_CHUNK_LENGTH, (index + 1) * MAX_CHUNK_LENGTH),
    isLast: index === count - 1,
  }));
}
