import { browser } from 'wxt/browser';
import { Phase } from '@/lib/core/util/lifetime';
import { ownPosition, pathOf } from '@/lib/platform/dom/frame-position';
import { post, sendToBackground } from '@/lib/platform/messaging';
import { hasVeronaMetadata } from '@/lib/players/verona/signs';
import type { FrameInfo } from '@/lib/protocol/frames';
import type { PanelPort } from '@/lib/protocol/port-messages';
import type { BridgeHooks, Handover } from './handover';
import { hasSignOfPlayer, isPlayerMessage, isVeronaMessage, mayBePlayerMessage } from './signs';

/** Of the messages before the bridge, the first say what a player is, and the last how it stands. */
const FIRST_KEPT = 20;
const LAST_KEPT = 100;

/** What a frame knows of itself before it has a bridge, and when it calls for one. */
export class Scout implements Handover {
  readonly lifetime = new AbortController();
  readonly signal = this.lifetime.signal;
  readonly ports = new Set<PanelPort>();
  readonly manifests: string[] = [];
  readonly tabHasPlayers = new Phase();
  readonly bornAt = document.readyState === 'loading' ? Date.now() : undefined;
  bridge: BridgeHooks | undefined;
  private early: MessageEvent[] = [];
  private verona: FrameInfo['verona'];
  private hasAsked = false;
  /** One of the `early` messages came from a player. */
  private hasHeardPlayer = false;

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

  summon(): void {
    if (this.bridge || this.hasAsked) return;
    this.hasAsked = true;
    void sendToBackground('needBridge');
  }

  /** Shortcuts need a bridge in the frame that has the focus. */
  offerKeys(): void {
    if (this.tabHasPlayers.holds && document.hasFocus()) this.summon();
  }

  look(): void {
    if (this.bridge) this.bridge.survey();
    else if (this.hasHeardPlayer || this.info().verona || hasSignOfPlayer(this.ports.size > 0)) this.summon();
  }

  /** Something has changed that may get another answer from the background. */
  lookAfresh(): void {
    this.hasAsked = false;
    this.look();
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
      this.hasHeardPlayer = true;
      this.keep(event);
      this.summon();
    } else if (!isFromHost && mayBePlayerMessage(event.data)) {
      // If the sender is a service's embed, the background is already sending a bridge.
      this.keep(event);
    }
  }

  takeEarlyMessages(): MessageEvent[] {
    this.hasHeardPlayer = false;
    return this.early.splice(0);
  }

  private keep(event: MessageEvent): void {
    // A message would keep the document of a removed frame in memory.
    this.early = this.early.filter(({ source }) => source && !(source as Window).closed);
    if (this.early.push(event) > FIRST_KEPT + LAST_KEPT) this.early.splice(FIRST_KEPT, 1);
  }
}
