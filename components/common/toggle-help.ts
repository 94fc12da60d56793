import type { PanelActionTarget } from '@/lib/pages/panel/panel-action-target';
import { showHelpSheet } from '@/lib/platform/shortcuts/help-sheet';

export function toggleHelp(actionTarget: PanelActionTarget): void {
  const openSheet = document.querySelector('dialog');
  if (openSheet) openSheet.close();
  else showHelpSheet(document.body, actionTarget.settings());
}
