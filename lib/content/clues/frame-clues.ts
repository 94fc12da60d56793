/** Collects what a frame knows that may lead to captions, and sends it to whoever is connected. */

import { dequal } from 'dequal';
import type { Handover } from '@/lib/content/scout/handover';
import type { FrameClues, PastMedia } from '@/lib/core/leads/lead';
import { coalesced } from '@/lib/core/util/lifetime';
import { post } from '@/lib/platform/messaging';
import { isTiny } from '@/lib/players/element/status';
import type { PanelPort } from '@/lib/protocol/port-messages';
import { isYouTubeHost } from '@/lib/services/youtube/urls';
import { declaredMedia, feedUrls } from './declarations';
import { DownloadLog } from './download-log';

const SEND_DELAY_MS = 50;
const MAX_PAST_MEDIA = 50;

export class ClueCollector {
  readonly downloads: DownloadLog;
  readonly #pastMedia: PastMedia[] = [];
  readonly #sent = new WeakMap<PanelPort, FrameClues>();
  readonly #frameSeenAt = new WeakMap<Element, number>();
  #frames: readonly Element[] = [];

  constructor(
    private readonly scout: Handover,
    private readonly soundOf: () => FrameClues['sound'],
    onLikelyDownload: (isOfSeries: boolean) => void,
    lifetime: AbortSignal,
  ) {
    const sendSoon = coalesced(SEND_DELAY_MS, () => this.send(), lifetime);
    this.downloads = new DownloadLog(({ isLikely }, isOfSeries) => {
      sendSoon();
      if (isLikely) onLikelyDownload(isOfSeries);
    });
  }

  /** YouTube limits how often captions may be requested, and has a source of its own. */
  noteDownloads(entries: readonly PerformanceResourceTiming[]): void {
    if (!isYouTubeHost(location.hostname)) for (const entry of entries) this.downloads.add(entry);
  }

  noteMediaEnd(media: PastMedia): void {
    if (this.#pastMedia.push(media) > MAX_PAST_MEDIA) this.#pastMedia.shift();
    // The panel must know of the end before it gets the next media's report, or it would show the old captions.
    this.send();
  }

  /** A child frame that is removed or navigated takes its media with it, and what was downloaded for that media. */
  noteFrames(frames: readonly Element[]): void {
    for (const frame of this.#frames) if (!frame.isConnected) this.#noteFrameEnd(frame);
    this.#frames = frames;
  }

  noteFrameLoad(frame: Element): void {
    this.#noteFrameEnd(frame);
    if (!isTiny(frame) && frame.getAttribute('src')) this.#frameSeenAt.set(frame, Date.now());
  }

  #noteFrameEnd(frame: Element): void {
    const since = this.#frameSeenAt.get(frame);
    this.#frameSeenAt.delete(frame);
    if (since !== undefined) this.noteMediaEnd({ mediaKey: '', since, until: Date.now() });
  }

  send(): void {
    if (this.scout.ports.size === 0) return;
    const clues: FrameClues = {
      downloads: this.downloads.list(),
      pastMedia: [...this.#pastMedia],
      declared: declaredMedia(),
      feeds: feedUrls(),
      sound: this.soundOf(),
    };
    for (const port of this.scout.ports) {
      if (!dequal(clues, this.#sent.get(port))) post(port, { type: 'clues', clues });
      this.#sent.set(port, clues);
    }
  }
}
