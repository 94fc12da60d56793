import type { PanelActionTarget } from '@/lib/pages/panel/panel-action-target';
import { showHelpSheet } from '@/lib/platform/shortcuts/help-sheet';

export function toggleHelp(actionTarget: PanelActionTarget): void {
  const open = document.querySelector('dialog');
  if (open) open.close();
  else showHelpSheet(document.body, actionTarget.settings());
}
