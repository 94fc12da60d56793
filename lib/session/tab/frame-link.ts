import { signal } from '@preact/signals-core';
import { dequal } from 'dequal';
import browser from 'webextension-polyfill';
import type { FocusRecords } from '@/lib/core/focus-log/model';
import { NO_CLUES } from '@/lib/core/leads/lead';
import { Failure } from '@/lib/core/util/failure';
import { LIMITS } from '@/lib/core/util/limits';
import { post } from '@/lib/platform/messaging';
import type { FrameInfo } from '@/lib/protocol/frames';
import type { PlayerReport } from '@/lib/protocol/player';
import {
  PICKING_SECONDS,
  PORT_NAME,
  type Port,
  type PortRequests,
  type RequestName,
  type ToFrame,
  type ToPanel,
  toJsonChunks,
} from '@/lib/protocol/port-messages';

/** Requests need a timeout, since a frame whose script blocks never responds. */
const DEFAULT_TIMEOUT_SECONDS = 10;
const TIMEOUT_SECONDS: Partial<Record<RequestName, number>> = {
  deliverTracks: 60,
  fileChunk: 60,
  record: 60,
  pickRegion: PICKING_SECONDS + 5,
  readTrack: LIMITS.fetchSeconds + 5,
  fetch: LIMITS.fetchSeconds + 5,
};

interface PendingRequest {
  /** The chunks of the result's JSON text that have arrived so far. */
  text: string;
  resolve(result: never): void;
  reject(failure: Failure): void;
}

export interface LinkEvents {
  onFramesChanged(): void;
  onClose(): void;
}

/** The port to one frame's document, and what that document has reported. */
export class FrameLink {
  /** Undefined until the frame's scout responds. */
  readonly info = signal<FrameInfo | undefined>(undefined);
  /** Undefined while the frame has no bridge. */
  readonly players = signal<PlayerReport[] | undefined>(undefined);
  /** Whether the frame has more players than it reports. */
  readonly overflows = signal(false);
  readonly clues = signal(NO_CLUES);
  readonly unstoredFocus = signal<FocusRecords>({ absences: [], events: [] });
  readonly #port: Port<ToPanel, ToFrame>;
  readonly #pending = new Map<number, PendingRequest>();
  #lastId = 0;

  constructor(
    tabId: number,
    frameId: number,
    private readonly events: LinkEvents,
  ) {
    this.#port = browser.tabs.connect(tabId, { frameId, name: PORT_NAME }) as unknown as Port<ToPanel, ToFrame>;
    this.#port.onMessage.addListener((message) => this.#receive(message));
    this.#port.onDisconnect.addListener(() => {
      // Chrome logs `lastError` unless it is read.
      void browser.runtime.lastError;
      this.close();
      events.onClose();
    });
  }

  send(message: ToFrame): void {
    post(this.#port, message);
  }

  request<Name extends RequestName>(
    name: Name,
    params: PortRequests[Name]['params'],
  ): Promise<PortRequests[Name]['result']> {
    const id = ++this.#lastId;
    let timer: ReturnType<typeof setTimeout>;
    return new Promise<PortRequests[Name]['result']>((resolve, reject) => {
      timer = setTimeout(
        () => reject(new Failure('noAnswer')),
        (TIMEOUT_SECONDS[name] ?? DEFAULT_TIMEOUT_SECONDS) * 1000,
      );
      this.#pending.set(id, { text: '', resolve, reject });
      for (const chunk of toJsonChunks(params)) this.send({ type: 'request', id, name, ...chunk });
    }).finally(() => {
      clearTimeout(timer);
      this.#pending.delete(id);
    });
  }

  close(): void {
    this.#port.disconnect();
    for (const { reject } of this.#pending.values()) reject(new Failure('gone'));
  }

  #receive(message: ToPanel): void {
    switch (message.type) {
      case 'info':
        if (!dequal(message.info, this.info.value)) this.info.value = message.info;
        break;
      case 'framesChanged':
        this.events.onFramesChanged();
        break;
      case 'players': {
        const known = new Map([...(this.players.value ?? []), ...message.changed].map((report) => [report.id, report]));
        this.players.value = message.order.flatMap((id) => known.get(id) ?? []);
        this.overflows.value = message.overflows;
        break;
      }
      case 'clues':
        this.clues.value = message.clues;
        break;
      case 'unstoredFocus':
        this.unstoredFocus.value = message.records;
        break;
      case 'result': {
        const pending = this.#pending.get(message.id);
        if (!pending) break;
        pending.text += message.text;
        if (message.isLast) pending.resolve(JSON.parse(pending.text) as never);
        break;
      }
      case 'failure':
        this.#pending.get(message.id)?.reject(new Failure(message.fault.code, message.fault.detail));
    }
  }
}
