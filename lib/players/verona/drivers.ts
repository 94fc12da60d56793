/** One stray message can end a test or wipe its answers, so `showPage` is the only place that sends a message. */

import { untracked } from '@preact/signals-core';
import { effectUntil } from '@/lib/core/util/effects';
import { Failure } from '@/lib/core/util/failure';
import { isVeronaType } from '@/lib/core/verona/message-type';
import type { VeronaModule } from '@/lib/core/verona/metadata';
import { ruleFor } from '@/lib/core/verona/vocabulary';
import type { ElementDriver, EmbedDriver } from '@/lib/players/driver';
import { keyOfPosition } from '@/lib/players/element/position-key';
import type { Player } from '@/lib/players/player';
import type { CommandValues } from '@/lib/protocol/player';
import { moduleOfDocument } from './document-metadata';
import { isControlAllowed, MessageRecorder } from './recorder';

const SERVICE = 'Verona';

const recorders = new WeakMap<Player, MessageRecorder>();

export function recorderOf(player: Player): MessageRecorder | undefined {
  return recorders.get(player);
}

function publish(player: Player, recorder: MessageRecorder, fromMarkup?: VeronaModule): void {
  recorders.set(player, recorder);
  effectUntil(player.signal, () => {
    const side = { ...recorder.side.value, isControlled: isControlAllowed.value };
    untracked(() => player.showVerona({ ...side, module: side.module ?? fromMarkup }));
  });
}

/** The driver in the host, where the module's messages arrive. */
export const veronaEmbed: EmbedDriver = {
  service: SERVICE,
  matchesMessage: ({ type }) => isVeronaType(type) && ruleFor(type)?.way !== 'toModule' && !type.startsWith('vo.To'),
  observesOnly: true,
  attach({ player }) {
    const recorder = new MessageRecorder('toHost');
    publish(player, recorder);
    player.answered({});
    return {
      receive(message, at) {
        if (isVeronaType(message.type)) recorder.record(message, at);
      },
    };
  },
};

/** Posts the command to the module's own window, so that the host receives only the module's response. */
function showPage(recorder: MessageRecorder, { target, sessionId, startAt }: CommandValues['showPage']): void {
  const side = recorder.side.peek();
  if (!isControlAllowed.peek()) throw new Failure('observeOnly');
  // The panel checked the page against the unit that it knows of, but another unit may have started since.
  if (side.startAt !== startAt || (side.facts.sessionId?.value ?? sessionId) !== sessionId)
    throw new Failure('unitChanged');
  const message = { type: 'vopPageNavigationCommand', sessionId, target };
  recorder.record(message, Date.now(), true);
  window.postMessage(message, '*');
}

/** The driver in the module's frame, where the host's messages arrive. `recorder` has received them from the start. */
export function veronaModule(recorder: MessageRecorder): ElementDriver {
  return {
    selector: 'html',
    accepts: () => recorder.side.peek().count > 0 || moduleOfDocument()?.kind !== undefined,
    attach(player) {
      player.describe({ service: SERVICE, mediaKey: keyOfPosition(player.element) });
      player.offer({ showPage: (page) => showPage(recorder, page) });
      publish(player, recorder, moduleOfDocument());
      return undefined;
    },
  };
}
