/** The traffic on the port between a panel and one frame. */

import type { Region } from '@/lib/core/clips/fragment';
import type { FocusRecords } from '@/lib/core/focus-log/model';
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

/** The sheet for drawing a region covers the player's own controls, so it does not stay for longer. */
export const PICKING_SECONDS = 60;

export interface PortRequests {
  command: Exchange<{ playerId: string; name: CommandName; value: CommandValues[CommandName] }>;
  reveal: Exchange<{ playerId: string }>;
  readTrack: Exchange<{ playerId: string; trackId: string }, TrackContent>;
  fetch: Exchange<{ url: string; options: FetchOptions }, SentResource>;
  queryMainWorld: Exchange<{ query: MainWorldQuery }, unknown>;
  deliverTracks: Exchange<{ playerId: string; delivery: TrackDelivery }>;
  /** The answer is the offset of the piece that is wanted next. */
  fileChunk: Exchange<{ playerId: string; chunk: FileChunk }, number>;
  replay: Exchange<{ playerId: string; spans: Span[] }>;
  readRecording: Exchange<{ playerId: string; firstEntry: number }, Recording>;
  lookForFocus: Exchange<object>;
  forgetFocus: Exchange<object>;
  leaveExcerpt: Exchange<{ playerId: string }>;
  previewRegion: Exchange<{ playerId: string; region?: Region }>;
  pickRegion: Exchange<{ playerId: string }, Region | null>;
  describeAudio: Exchange<{ playerId: string }, AudioInfo>;
  /** `aidsId` names the media, so that the next in a playlist is not recorded for it. */
  record: Exchange<{ playerId: string; featuresId: string }, RecordedChunk[]>;
  stopRecording: Exchange<{ playerId: string }>;
  declineResume: Exchange<{ playerId: string }>;
}

export type RequestName = keyof PortRequests;

/** A piece of a question's or an answer's JSON text, which may be longer than a port's largest message. */
export interface JsonChunk {
  text: string;
  isLast: boolean;
}

const MAX_CHUNK_LENGTH = 4_000_000;

export function toJsonChunks(value: unknown): JsonChunk[] {
  const text = JSON.stringify(value ?? null);
  const count = Math.ceil(text.length / MAX_CHUNK_LENGTH);
  return Array.from({ length: count }, (_, at) => ({
    text: text.slice(at * MAX_CHUNK_LENGTH, (at + 1) * MAX_CHUNK_LENGTH),
    isLast: at === count - 1,
  }));
}

export type ToFrame =
  | { type: 'locate' }
  | { type: 'messageOnlyFrames'; frames: MessageOnlyFrame[] }
  | ({ type: 'request'; id: number; name: RequestName } & JsonChunk);

export type ToPanel =
  | { type: 'info'; info: FrameInfo }
  | { type: 'framesChanged' }
  | { type: 'players'; changed: PlayerReport[]; order: string[]; overflows: boolean }
  | { type: 'unstoredFocus'; records: FocusRecords }
  | ({ type: 'result'; id: number } & JsonChunk)
  | { type: 'failure'; id: number; fault: Fault };

/** The part of a port that both ends use, the same with and without the polyfill. */
export interface Port<Incoming, Outgoing> {
  postMessage(message: Outgoing): void;
  disconnect(): void;
  onMessage: { addListener(listener: (message: Incoming) => void): void };
  onDisconnect: { addListener(listener: () => void): void };
}

export type PanelPort = Port<ToFrame, ToPanel>;

export interface Recording {
  entries: JournalEntry[];
  parts: Part[];
}
