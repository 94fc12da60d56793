import { browser } from 'wxt/browser';
import type { MessageOf } from '@/lib/protocol/exchange';
import type { ScoutRequests } from '@/lib/protocol/runtime-messages';
import { HANDOVER, scope } from './handover';
import { listenToPage, SUCCESSOR_EVENT } from './page-events';
import { acceptPanels } from './panel-ports';
import { answerRollCall } from './roll-call';
import { Scout } from './scout';

/** Starts the frame's scout unless one is running, and stops any scout that an earlier version left behind. */
export function startScout(): void {
  if (scope[HANDOVER]?.isAlive()) return;
  dispatchEvent(new Event(SUCCESSOR_EVENT));
  const scout = new Scout();
  scope[HANDOVER] = scout;
  listenToPage(scout, acceptPanels(scout));

  // Without the polyfill, a response goes through `reply`, and returning `true` means that it will come later.
  browser.runtime.onMessage.addListener(({ type, params }: MessageOf<ScoutRequests>, _sender, reply) => {
    if (type === 'rollCall') return answerRollCall(params, reply);
    if (type === 'snapshot') reply({ info: scout.info(), players: scout.bridge?.reports() });
    if (type === 'tabHasPlayers') {
      scout.tabHasPlayers.set(params);
      scout.requestBridgeIfFocused();
    }
    if (type === 'siteIsOn') {
      if (params) scout.recheck();
      else scout.bridge?.stop();
    }
    return false;
  });

  if (document.readyState !== 'loading') scout.checkForPlayers();
}
