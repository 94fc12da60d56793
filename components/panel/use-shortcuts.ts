import { useEffect } from 'preact/hooks';
import type { Action } from '@/lib/core/shortcuts/actions';
import type { Panel } from '@/lib/pages/panel/panel';
import { TRANSCRIPT_VIEW } from '@/lib/pages/panel/view-choice';
import { showHelpSheet } from '@/lib/platform/shortcuts/help-sheet';
import { listenForShortcuts } from '@/lib/platform/shortcuts/listen';

export function toggleHelp(panel: Panel): void {
  const open = document.querySelector('dialog');
  if (open) open.close();
  else showHelpSheet(document.body, panel.actionTarget.settings());
}

function goToSearch(panel: Panel): void {
  panel.viewChoice.choose(TRANSCRIPT_VIEW);
  // The view must be drawn before it can take the focus.
  setTimeout(() => document.querySelector<HTMLElement>('[type="search"]')?.focus());
}

export function useShortcuts(panel: Panel): void {
  useEffect(() => {
    const listening = new AbortController();
    const handlerFor = (action: Action): (() => void) | undefined => {
      if (action === 'help') return () => toggleHelp(panel);
      if (!panel.player.value) return undefined;
      return action === 'search' ? () => goToSearch(panel) : () => panel.requests.act(action);
    };
    listenForShortcuts(() => panel.actionTarget.settings(), handlerFor, listening.signal);
    return () => listening.abort();
  }, [panel]);
}
