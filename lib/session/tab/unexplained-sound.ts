import { computed, type ReadonlySignal, type Signal, signal } from '@preact/signals-core';
import browser from 'webextension-polyfill';
import { effectUntil } from '@/lib/core/util/effects';
import { after, onAbort, Phase, subscribe } from '@/lib/core/util/lifetime';
import { swallow } from '@/lib/core/util/log';
import type { FrameReport } from '@/lib/session/frames/frame-report';
import { TOP_FRAME } from '@/lib/session/frames/tab-frames';

/** A tab stays audible for about two seconds after its sound has stopped. */
const SETTLE_MS = 3000;

interface AudibleTab {
  tabId: number;
  frames: ReadonlySignal<FrameReport[]>;
  hasUnexplainedSound: Signal<boolean>;
}

/**
 * Notices that a tab is audible while none of its players is playing, and then has `search` look in each frame. This is
 * the only sign of a synthesiser, or of audio whose download has not ended.
 */
export function watchForUnexplainedSound(
  tab: AudibleTab,
  search: (frameId: number) => void,
  lifetime: AbortSignal,
): void {
  const isAudible = signal(false);
  const update = ({ audible }: { audible?: boolean } = {}): void => {
    if (audible !== undefined) isAudible.value = audible;
  };
  browser.tabs.get(tab.tabId).then(update, swallow());
  subscribe(browser.tabs.onUpdated, (tabId, changes) => void (tabId === tab.tabId && update(changes)), lifetime);
  // Firefox goes on calling a tab audible after it has left a page whose frame was playing.
  const onCommit = ({ tabId, frameId }: { tabId: number; frameId: number }): void => {
    if (tabId === tab.tabId && frameId === TOP_FRAME) isAudible.value = false;
  };
  subscribe(browser.webNavigation.onCommitted, onCommit, lifetime);
  // A Verona module's media is not listed, and so would count as unexplained.
  const isUnexplained = computed(
    () =>
      isAudible.value &&
      tab.frames.value.every(
        ({ info, players }) => !info.verona && players.every(({ state }) => state.paused || state.muted),
      ),
  );
  const phase = new Phase();
  phase.during((lasting) => {
    const onSettled = (): void => {
      tab.hasUnexplainedSound.value = true;
      for (const { frameId } of tab.frames.peek()) search(frameId);
    };
    after(SETTLE_MS, onSettled, lasting);
    onAbort(lasting, () => {
      tab.hasUnexplainedSound.value = false;
    });
  }, lifetime);
  effectUntil(lifetime, () => phase.set(isUnexplained.value));
}
