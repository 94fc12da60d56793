/** The traffic on the port between a panel and one frame. */

import type { Question } from '@/lib/content/main-world/queries';
import type { Region } from '@/lib/core/clips/fragment';
import type { FocusRecords } from '@/lib/core/focus-log/model';
import type { TrackContent } from '@/lib/core/tracks/track';
import type { Span } from '@/lib/core/transcript/model';
import type { Fault } from '@/lib/core/util/failure';
import type { Part } from '@/lib/core/verona/contents';
import type { Entry } from '@/lib/core/verona/journal';
import type { Recorded, SoundFacts } from './audio-capture';
import type { FilePiece, Supply } from './features';
import type { FetchOptions, SentResource } from './fetch';
import type { FrameFacts, QuietFrame } from './frames';
import type { CommandName, CommandValues, PlayerReport } from './player';

export const PORT_NAME = 'sidecue-panel';

/** The sheet for drawing a region covers the player's own controls, so it does not stay for longer. */
export const PICKING_SECONDS = 60;

export interface Requests {
  command: {
    question: { playerId: string; name: CommandName; value: CommandValues[CommandName] };
    answer: undefined;
  };
  reveal: { question: { playerId: string }; answer: undefined };
  readTrack: { question: { playerId: string; trackId: string }; answer: TrackContent };
  fetch: { question: { address: string; options: FetchOptions }; answer: SentResource };
  askPage: { question: { question: Question }; answer: unknown };
  supply: { question: { playerId: string; supply: Supply }; answer: undefined };
  /** The answer is the offset of the piece that is wanted next. */
  filePiece: { question: { playerId: string; piece: FilePiece }; answer: number };
  replay: { question: { playerId: string; stretches: Span[] }; answer: undefined };
  readRecording: { question: { playerId: string; firstEntry: number }; answer: Recording };
  lookForFocus: { question: object; answer: undefined };
  forgetFocus: { question: object; answer: undefined };
  leaveExcerpt: { question: { playerId: string }; answer: undefined };
  previewRegion: { question: { playerId: string; region?: Region }; answer: undefined };
  pickRegion: { question: { playerId: string }; answer: Region | null };
  describeSound: { question: { playerId: string }; answer: SoundFacts };
  /** `aidsId` names the media, so that the next in a playlist is not recorded for it. */
  record: { question: { playerId: string; aidsId: string }; answer: Recorded[] };
  stopRecording: { question: { playerId: string }; answer: undefined };
  declineResume: { question: { playerId: string }; answer: undefined };
}

export type RequestName = keyof Requests;

/** A piece of a question's or an answer's JSON text, which may be longer than a port's largest message. */
export interface Piece {
  text: string;
  isLast: boolean;
}

const LONGEST_PIECE = 4_000_000;

export function piecesOf(value: unknown): Piece[] {
  const text = JSON.stringify(value ?? null);
  const count = Math.ceil(text.length / LONGEST_PIECE);
  return Array.from({ length: count }, (_, at) => ({
    text: text.slice(at * LONGEST_PIECE, (at + 1) * LONGEST_PIECE),
    isLast: at === count - 1,
  }));
}

export type ToFrame =
  | { type: 'locate' }
  | { type: 'quietFrames'; frames: QuietFrame[] }
  | ({ type: 'request'; id: number; name: RequestName } & Piece);

export type ToPanel =
  | { type: 'facts'; facts: FrameFacts }
  | { type: 'framesChanged' }
  | { type: 'players'; changed: PlayerReport[]; order: string[]; overflows: boolean }
  | { type: 'unstoredFocus'; records: FocusRecords }
  | ({ type: 'answer'; id: number } & Piece)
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
  entries: Entry[];
  parts: Part[];
}
