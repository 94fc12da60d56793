import { libraryAround } from '@/lib/content/drivers/media/libraries';
import type { PlayerFeatures } from '@/lib/content/features/player-features';
import { createShadowHost } from '@/lib/content/overlay/layer';
import { keepInputInside } from '@/lib/content/overlay/widgets';
import { ACTIONS, type Action, isPanelAction, type PlayerAction } from '@/lib/core/shortcuts/actions';
import { faultOf } from '@/lib/core/util/failure';
import { focusedElement } from '@/lib/platform/dom/focus';
import { explain } from '@/lib/platform/i18n/messages';
import { sendToBackground } from '@/lib/platform/messaging';
import { showHelpSheet } from '@/lib/platform/shortcuts/help-sheet';
import { listenForShortcuts } from '@/lib/platform/shortcuts/listen';
import type { FrameFeatures } from './frame-features';

/** Performs an action, and returns the phrase that describes its outcome or its failure. */
export function act(features: PlayerFeatures, action: PlayerAction): Promise<string> {
  return features.actionRunner.perform(action).catch((error) => explain(faultOf(error)));
}

/**
 * Returns the player that a key press in this frame is clearly meant for. If there is none, the background chooses from
 * the whole tab.
 */
function localTarget(frameFeatures: FrameFeatures): PlayerFeatures | undefined {
  const candidates = frameFeatures.list();
  const focused = focusedElement() ?? null;
  const isOnlyOne = candidates.length === 1 && (window !== top || frameFeatures.assignment.peek()?.playerCount === 1);
  return isOnlyOne
    ? candidates[0]
    : candidates.find(({ player: { element } }) => (libraryAround(element)?.wrapper ?? element).contains(focused));
}

/** Handles shortcuts in a frame, while its tab has a player that they can act on. */
export function handleShortcuts(frameFeatures: FrameFeatures, isAlive: () => boolean, lifetime: AbortSignal): void {
  const { settings, notices } = frameFeatures.frameContext;
  let help: HTMLDialogElement | undefined;

  const openHelp = (): void => {
    const { host, root } = createShadowHost();
    document.documentElement.append(host);
    help = showHelpSheet(
      root,
      settings.peek(),
      ACTIONS.filter((action) => !isPanelAction(action)),
    );
    help.style.colorScheme = 'light dark';
    help.addEventListener('close', () => host.remove());
    keepInputInside(help);
  };

  const perform = (action: PlayerAction): void => {
    const features = localTarget(frameFeatures);
    notices.tell(features ? act(features, action) : sendToBackground('act', { action }).then((phrase) => phrase ?? ''));
  };

  const handlerFor = (action: Action): (() => void) | undefined => {
    if (isPanelAction(action) || !frameFeatures.assignment.peek()?.playerCount || !isAlive()) return undefined;
    if (action !== 'help') return () => perform(action);
    if (frameFeatures.assignment.peek()?.isInVeronaModule) return undefined;
    return help?.open ? () => help?.close() : openHelp;
  };
  listenForShortcuts(() => settings.peek(), handlerFor, lifetime);

  // The frame that takes the focus may have no bridge yet. The background's review notifies it that the tab has
  // players.
  const onBlur = (): void => {
    if (focusedElement()?.localName === 'iframe' && frameFeatures.assignment.peek()?.playerCount)
      void sendToBackground('playersChanged');
  };
  addEventListener('blur', () => setTimeout(onBlur), { signal: lifetime });
}
