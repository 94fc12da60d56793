import { browser } from 'wxt/browser';
import type { MessageOf } from '@/lib/protocol/exchange';
import type { ScoutRequests } from '@/lib/protocol/runtime-messages';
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

  // Without the polyfill, an answer goes through `reply`, and `true` says that one will come later.
  browser.runtime.onMessage.addListener(({ type, params }: MessageOf<ScoutRequests>, _sender, reply) => {
    if (type === 'rollCall') return answerRollCall(params, reply);
    if (type === 'snapshot') reply({ info: scout.info(), players: scout.bridge?.reports() });
    if (type === 'tabHasPlayers') {
      scout.tabHasPlayers.set(params);
      scout.offerKeys();
    }
    if (type === 'siteIsOn') {
      if (params) scout.lookAfresh();
      else scout.bridge?.stop();
    }
    return false;
  });

  if (document.readyState !== 'loading') scout.look();
}
