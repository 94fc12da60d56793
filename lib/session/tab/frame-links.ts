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
const LOCATE_DELAY_MS = 10;

/** Keeps a link to every frame of a tab that can be entered. */
export class FrameLinks {
  readonly #frames = signal<readonly TabFrame[]>([]);
  readonly #links = signal<ReadonlyMap<number, FrameLink>>(new Map());
  readonly #refusalCounts = signal<ReadonlyMap<number, number>>(new Map());
  readonly #sentMessageOnly = new WeakMap<FrameLink, MessageOnlyFrame[]>();
  readonly #disposeEffect: () => void;
  /** When a frame comes or goes, the positions of other frames shift, which those frames cannot notice themselves. */
  readonly #locateSoon = coalesced(LOCATE_DELAY_MS, () => {
    for (const link of this.#links.value.values()) link.send({ type: 'locate' });
  });

  readonly reports = computed(() =>
    reportsOf(this.#frames.value, (frameId) => ({
      info: this.get(frameId)?.info.value,
      players: this.get(frameId)?.players.value,
      clues: this.get(frameId)?.clues.value,
      isClosed: this.isClosed(frameId),
    })),
  );

  constructor(
    private readonly tabId: number,
    private readonly syncSoon: () => void,
    /** Only a panel sends the message-only frames, which may then be probed. */
    isPanel: boolean,
  ) {
    this.#disposeEffect = effect(() => {
      if (isPanel) this.#sendMessageOnlyFrames();
    });
  }

  get(frameId: number): FrameLink | undefined {
    return this.#links.value.get(frameId);
  }

  /** Whether the browser keeps Sidecue out of the frame. */
  isClosed(frameId: number): boolean {
    return (this.#refusalCounts.value.get(frameId) ?? 0) >= MAX_REFUSED_CONNECTIONS;
  }

  /** Call this with the id of a frame that has navigated, or with no id when the extension's access has changed. */
  resetRefusals(frameId?: number): void {
    this.#refusalCounts.value = new Map(
      [...this.#refusalCounts.value].filter(([id]) => frameId !== undefined && id !== frameId),
    );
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
    this.#disposeEffect();
    this.sync([]);
  }

  #open(frameId: number): FrameLink {
    const link: FrameLink = new FrameLink(this.tabId, frameId, {
      onFramesChanged: () => {
        this.#locateSoon();
        this.syncSoon();
      },
      onClose: () => void this.#onLinkClosed(frameId, link),
    });
    return link;
  }

  async #onLinkClosed(frameId: number, link: FrameLink): Promise<void> {
    if (link.info.value === undefined) {
      // The scout never responded: the frame may have loaded before the extension was installed or had access.
      await inject('scout', this.tabId, frameId);
      const isEmbed = this.#frames.value.some((frame) => frame.frameId === frameId && serviceAt(frame.url));
      if (isEmbed) await inject('bridge', this.tabId, frameId);
      const counts = this.#refusalCounts.value;
      this.#refusalCounts.value = new Map(counts).set(frameId, (counts.get(frameId) ?? 0) + 1);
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
