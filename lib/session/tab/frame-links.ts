import { computed, effect, signal } from '@preact/signals-core';
import { dequal } from 'dequal';
import { coalesced } from '@/lib/core/util/lifetime';
import type { MessageOnlyFrame } from '@/lib/protocol/frames';
import { serviceAt } from '@/lib/services/catalog';
import { reportsOf } from '@/lib/session/frames/frame-report';
import { inject } from '@/lib/session/frames/inject';
import { messageOnlyFrames } from '@/lib/session/frames/listing';
import type { TabFrame } from '@/lib/session/frames/tab-frames';
import { FrameLink } from './frame-link';

/** A document that is just starting may refuse a connection, and accept the next. */
const MAX_REFUSED_CONNECTIONS = 3;

/** Keeps a link to every frame of a tab that can be entered. */
export class FrameLinks {
  readonly #frames = signal<readonly TabFrame[]>([]);
  readonly #links = signal<ReadonlyMap<number, FrameLink>>(new Map());
  readonly #refusals = signal<ReadonlyMap<number, number>>(new Map());
  readonly #sentMessageOnly = new WeakMap<FrameLink, MessageOnlyFrame[]>();
  readonly #stopTelling: () => void;
  /** When a frame comes or goes, the places of others shift, and they cannot notice that themselves. */
  readonly #locateSoon = coalesced(10, () => {
    for (const link of this.#links.value.values()) link.send({ type: 'locate' });
  });

  readonly reports = computed(() =>
    reportsOf(this.#frames.value, (frameId) => ({
      info: this.get(frameId)?.info.value,
      players: this.get(frameId)?.players.value,
      isClosed: this.isClosed(frameId),
    })),
  );

  constructor(
    private readonly tabId: number,
    private readonly syncSoon: () => void,
    /** Only a panel has frames probed. */
    isPanel: boolean,
  ) {
    this.#stopTelling = effect(() => (isPanel ? this.#sendMessageOnlyFrames() : undefined));
  }

  get(frameId: number): FrameLink | undefined {
    return this.#links.value.get(frameId);
  }

  /** Whether the browser keeps Sidecue out of the frame. */
  isClosed(frameId: number): boolean {
    return (this.#refusals.value.get(frameId) ?? 0) >= MAX_REFUSED_CONNECTIONS;
  }

  /** A frame has navigated, or with no frame given, access has changed. */
  tryAgain(frameId?: number): void {
    this.#refusals.value = new Map([...this.#refusals.value].filter(([id]) => frameId !== undefined && id !== frameId));
  }

  sync(frames: readonly TabFrame[]): void {
    const links = new Map<number, FrameLink>();
    for (const { frameId } of frames) {
      const link = this.get(frameId) ?? (this.isClosed(frameId) ? undefined : this.#open(frameId));
      if (link) links.set(frameId, link);
    }
    for (const [frameId, link] of this.#links.value) if (!links.has(frameId)) link.close();
    this.#links.value = links;
    this.#frames.value = frames;
  }

  close(): void {
    this.#stopTelling();
    this.sync([]);
  }

  #open(frameId: number): FrameLink {
    const link: FrameLink = new FrameLink(this.tabId, frameId, {
      onFramesChanged: () => {
        this.#locateSoon();
        this.syncSoon();
      },
      onClose: () => void this.#closed(frameId, link),
    });
    return link;
  }

  async #closed(frameId: number, link: FrameLink): Promise<void> {
    if (link.info.value === undefined) {
      // The frame may be older than the extension, or than its access.
      await inject('scout', this.tabId, frameId);
      const isEmbed = this.#frames.value.some((frame) => frame.frameId === frameId && serviceAt(frame.url));
      if (isEmbed) await inject('bridge', this.tabId, frameId);
      this.#refusals.value = new Map(this.#refusals.value).set(frameId, (this.#refusals.value.get(frameId) ?? 0) + 1);
    }
    this.#links.value = new Map([...this.#links.value].filter(([, other]) => other !== link));
    this.syncSoon();
  }

  #sendMessageOnlyFrames(): void {
    const reports = this.reports.value;
    for (const report of reports) {
      const link = this.get(report.frameId);
      if (!link?.players.value) continue;
      const frames = messageOnlyFrames(report, reports);

      if (!dequal(frames, this.#sentMessageOnly.get(link))) link.send({ type: 'messageOnlyFrames', frames });
      this.#sentMessageOnly.set(link, frames);
    }
  }
}
