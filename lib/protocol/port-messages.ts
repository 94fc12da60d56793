/** The traffic on the port between a panel and one frame. */

import type { MainWorldQuery } from '@/lib/content/main-world/queries';
import type { Region } from '@/lib/core/clips/fragment';
import type { FocusRecords } from '@/lib/core/focus-log/model';
import type { TrackContent } from '@/lib/core/tracks/track';
import type { Span } from '@/lib/core/transcript/model';
import type { Fault } from '@/lib/core/util/failure';
import type { Part } from '@/lib/core/verona/contents';
import type { JournalEntry } from '@/lib/core/verona/journal';
import type { AudioInfo, RecordedChunk } from './audio-capture';
import type { FileChunk, TrackDelivery } from './features';
import type { FetchOptions, SentResource } from './fetch';
import type { FrameInfo, MessageOnlyFrame } from './frames';
import type { CommandName, CommandValues, PlayerReport } from './player';

export const PORT_NAME = 'sidecue-panel';

/** The sheet for drawing a region covers the player's own controls, so it does not stay for longer. */
export const PICKING_SECONDS = 60;

export interface PortRequests {
  command: {
    question: { playerId: string; name: CommandName; value: CommandValues[CommandName] };
    answer: undefined;
  };
  reveal: { question: { playerId: string }; answer: undefined };
  readTrack: { question: { playerId: string; trackId: string }; answer: TrackContent };
  fetch: { question: { url: string; options: FetchOptions }; answer: SentResource };
  queryMainWorld: { question: { question: MainWorldQuery }; answer: unknown };
  delivery: { question: { playerId: string; delivery: TrackDelivery }; answer: undefined };
  /** The answer is the offset of the piece that is wanted next. */
  fileChunk: { question: { playerId: string; chunk: FileChunk }; answer: number };
  replay: { question: { playerId: string; spans: Span[] }; answer: undefined };
  readRecording: { question: { playerId: string; firstEntry: number }; answer: Recording };
  lookForFocus: { question: object; answer: undefined };
  forgetFocus: { question: object; answer: undefined };
  leaveExcerpt: { question: { playerId: string }; answer: undefined };
  previewRegion: { question: { playerId: string; region?: Region }; answer: undefined };
  pickRegion: { question: { playerId: string }; answer: Region | null };
  describeAudio: { question: { playerId: string }; answer: AudioInfo };
  /** `aidsId` names the media, so that the next in a playlist is not recorded for it. */
  record: { question: { playerId: string; featuresId: string }; answer: RecordedChunk[] };
  stopRecording: { question: { playerId: string }; answer: undefined };
  declineResume: { question: { playerId: string }; answer: undefined };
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
  | { type: 'quietFrames'; frames: MessageOnlyFrame[] }
  | ({ type: 'request'; id: number; name: RequestName } & JsonChunk);

export type ToPanel =
  | { type: 'facts'; info: FrameInfo }
  | { type: 'framesChanged' }
  | { type: 'players'; changed: PlayerReport[]; order: string[]; overflows: boolean }
  | { type: 'unstoredFocus'; records: FocusRecords }
  | ({ type: 'answer'; id: number } & JsonChunk)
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
