import { browser } from 'wxt/browser';
import { Phase } from '@/lib/core/util/lifetime';
import { ownPosition, pathOf } from '@/lib/platform/dom/frame-position';
import { post, sendToBackground } from '@/lib/platform/messaging';
import { hasVeronaMetadata } from '@/lib/players/verona/signs';
import type { FrameInfo } from '@/lib/protocol/frames';
import type { PanelPort } from '@/lib/protocol/port-messages';
import type { BridgeHooks, Handover } from './handover';
import {
  hasAudioScript,
  hasSignOfPlayer,
  isAudioFile,
  isElementAudio,
  isPlayerMessage,
  isVeronaMessage,
  mayBePlayerMessage,
} from './signs';

/** A full buffer of early messages retains the first, which identify a player, and the last, which hold its state. */
const KEEP_FIRST = 20;
const KEEP_LAST = 100;

/** Holds what is known of a frame before it has a bridge, and decides when to request a bridge. */
export class Scout implements Handover {
  readonly lifetime = new AbortController();
  readonly signal = this.lifetime.signal;
  readonly ports = new Set<PanelPort>();
  readonly manifests: string[] = [];
  readonly downloads: PerformanceResourceTiming[] = [];
  hasUnexplainedSound = false;
  readonly tabHasPlayers = new Phase();
  readonly bornAt = document.readyState === 'loading' ? Date.now() : undefined;
  bridge: BridgeHooks | undefined;
  private earlyMessages: MessageEvent[] = [];
  private verona: FrameInfo['verona'];
  private hasRequestedBridge = false;
  /** Whether any of the early messages came from a player. */
  private hasPlayerMessage = false;

  isAlive(): boolean {
    return !this.signal.aborted && Boolean(browser.runtime?.id);
  }

  info(): FrameInfo {
    if (hasVeronaMetadata()) this.verona = 'module';
    const { verona, bornAt } = this;
    return {
      position: ownPosition(),
      path: pathOf(window),
      origin,
      settled: document.readyState !== 'loading',
      verona,
      bornAt,
    };
  }

  sendInfo(): void {
    for (const port of this.ports) post(port, { type: 'info', info: this.info() });
  }

  requestBridge(): void {
    if (this.bridge || this.hasRequestedBridge) return;
    this.hasRequestedBridge = true;
    void sendToBackground('needBridge');
  }

  /** Shortcuts need a bridge in the frame that has the focus. */
  requestBridgeIfFocused(): void {
    if (this.tabHasPlayers.holds && document.hasFocus()) this.requestBridge();
  }

  checkForPlayers(): void {
    if (this.bridge) this.bridge.survey();
    else if (this.hasPlayerMessage || this.info().verona || this.hasSign(this.ports.size > 0)) this.requestBridge();
  }

  /** Also repeats an earlier request for a bridge, since the background may respond differently after a change. */
  recheck(): void {
    this.hasRequestedBridge = false;
    this.checkForPlayers();
  }

  receive(event: MessageEvent): void {
    if (!event.isTrusted || event.source === window) return;
    const isFromHost = event.source === parent;
    if (this.verona !== 'module' && isVeronaMessage(event.data) && (isFromHost || !this.verona)) {
      this.verona = isFromHost ? 'module' : 'host';
      this.sendInfo();
      this.bridge?.survey();
    }
    if (this.bridge) this.bridge.receive(event);
    else if (isPlayerMessage(event.data)) {
      this.hasPlayerMessage = true;
      this.buffer(event);
      this.requestBridge();
    } else if (!isFromHost && mayBePlayerMessage(event.data)) {
      // If the sender is a service's embed, the background is already injecting a bridge.
      this.buffer(event);
    }
  }

  takeEarlyMessages(): MessageEvent[] {
    this.hasPlayerMessage = false;
    return this.earlyMessages.splice(0);
  }

  private hasSign(isPanelOpen: boolean): boolean {
    const isSound = (entry: PerformanceResourceTiming): boolean =>
      isElementAudio(entry) || (isPanelOpen && isAudioFile(entry));
    return (
      this.hasUnexplainedSound ||
      this.downloads.some(isSound) ||
      hasSignOfPlayer(isPanelOpen) ||
      hasAudioScript(isPanelOpen)
    );
  }

  private buffer(event: MessageEvent): void {
    // A buffered message would keep the document of a removed frame in memory.
    this.earlyMessages = this.earlyMessages.filter(({ source }) => source && !(source as Window).closed);
    this.earlyMessages.push(event);
    if (this.earlyMessages.length > KEEP_FIRST + KEEP_LAST) this.earlyMessages.splice(KEEP_FIRST, 1);
  }
}
