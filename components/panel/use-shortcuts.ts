import type { ReadonlySignal } from '@preact/signals-core';
import { useEffect } from 'preact/hooks';
import type { Action } from '@/lib/core/shortcuts/actions';
import type { PanelActionTarget } from '@/lib/pages/panel/panel-action-target';
import type { PlayerCommands } from '@/lib/pages/panel/player-commands';
import type { ViewChoice } from '@/lib/pages/panel/view-choice';
import { TRANSCRIPT_VIEW } from '@/lib/pages/panel/view-choice';
import { listenForShortcuts } from '@/lib/platform/shortcuts/listen';
import type { PlayerView } from '@/lib/session/tab/player-view';
import { toggleHelp } from '../common/toggle-help';

function goToSearch(viewChoice: ViewChoice): void {
  viewChoice.choose(TRANSCRIPT_VIEW);
  // The view must be rendered before it can take the focus.
  setTimeout(() => document.querySelector<HTMLElement>('[type="search"]')?.focus());
}

export function useShortcuts(
  player: ReadonlySignal<PlayerView | undefined>,
  commands: PlayerCommands,
  actionTarget: PanelActionTarget,
  viewChoice: ViewChoice,
): void {
  useEffect(() => {
    const lifetime = new AbortController();
    const handlerFor = (action: Action): (() => void) | undefined => {
      if (action === 'help') return () => toggleHelp(actionTarget);
      if (!player.value) return undefined;
      return action === 'search' ? () => goToSearch(viewChoice) : () => commands.act(action);
    };
    listenForShortcuts(() => actionTarget.settings(), handlerFor, lifetime.signal);
    return () => lifetime.abort();
  }, [player, commands, actionTarget, viewChoice]);
}
