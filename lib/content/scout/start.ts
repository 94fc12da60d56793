import { browser } from 'wxt/browser';
import type { RollCall, ToFrames } from '@/lib/protocol/runtime-messages';
import { HANDOVER, scope } from './handover';
import { listenToPage, SUCCESSOR_EVENT } from './page-events';
import { acceptPanels } from './panel-ports';
import { answerRollCall } from './roll-call';
import { Scout } from './scout';

/** Starts a frame's scout, unless it has one. One that an earlier version left behind is told to go. */
export function startScout(): void {
  if (scope[HANDOVER]?.isAlive()) return;
  dispatchEvent(new Event(SUCCESSOR_EVENT));
  const scout = new Scout();
  scope[HANDOVER] = scout;
  listenToPage(scout, acceptPanels(scout));

  browser.runtime.onMessage.addListener((message: ToFrames | RollCall, _sender, reply) => {
    if (typeof message === 'object') return 'except' in message && answerRollCall(message, reply);
    if (message === 'census') reply({ info: scout.info(), players: scout.bridge?.reports() });
    if (message === 'hasPlayers' || message === 'hasNoPlayers') scout.tabHasPlayers.set(message === 'hasPlayers');
    if (message === 'hasPlayers') scout.offerKeys();
    if (message === 'siteOff') scout.bridge?.stop();
    if (message === 'siteOn') scout.lookAfresh();
    return false;
  });

  if (document.readyState !== 'loading') scout.look();
}
