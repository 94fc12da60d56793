import type { Runtime } from 'webextension-polyfill';
import browser from 'webextension-polyfill';
import { dig, stringOf } from '@/lib/core/util/untrusted';
import { fetchCatalogue } from '@/lib/platform/i18n/messages';
import type { BareRequest, FrameRequests, ToBridge } from '@/lib/protocol/runtime-messages';
import { inject } from '@/lib/session/frames/inject';
import { listedFrames, TOP_FRAME, topUrl } from '@/lib/session/frames/tab-frames';
import { savePosition } from '@/lib/storage/media/positions';
import { isSiteOff } from '@/lib/storage/preferences/per-site';
import { readPreferences } from '@/lib/storage/preferences/store';
import { excerptChanged } from './clips/runner';
import { locateFocus } from './focus-log/locate-focus';
import { showRecording } from './focus-log/recording-icon';
import { findCutAbsence, saveFocusRecords } from './focus-log/store';
import { followHash } from './fragments';
import { relayAction } from './relay-action';
import { reviewTab } from './review-tab';
import { speakForFrame, stopSpeaking } from './text-to-speech';
import { loadTracksForTab } from './track-loader';

/** The frames above a player need a bridge too: they see its frame go, and the top one keeps the focus log. */
async function injectBridge(tabId: number, frameId: number): Promise<void> {
  const [frames, preferences] = await Promise.all([listedFrames(tabId), readPreferences()]);
  if (isSiteOff(preferences, topUrl(frames))) return;
  const chain = new Set([TOP_FRAME]);
  for (let id = frameId; id >= 0; id = frames.find((frame) => frame.frameId === id)?.parentId ?? -1) chain.add(id);
  await Promise.all([...chain].map((id) => inject('bridge', tabId, id)));
}

interface Sender {
  tabId: number;
  frameId: number;
  isPrivate: boolean;
}

type Handlers = Record<BareRequest, (sender: Sender) => Promise<unknown>> & {
  [Type in keyof FrameRequests]: (sender: Sender, fields: FrameRequests[Type]) => Promise<unknown>;
};

const HANDLERS: Handlers = {
  needBridge: ({ tabId, frameId }) => injectBridge(tabId, frameId),
  needMainWorldScript: ({ tabId, frameId }) => inject('mainWorld', tabId, frameId),
  needTracks: ({ tabId }) => loadTracksForTab(tabId),
  needCatalogue: async () => fetchCatalogue((await readPreferences()).uiLanguage),
  playersChanged: ({ tabId }) => reviewTab(tabId),
  hashChanged: ({ tabId, frameId }) => followHash(tabId, frameId),
  excerptChanged: (_, { turn, ending }) => excerptChanged(turn, ending),
  whichFrame: async ({ frameId }) => frameId,
  act: ({ tabId }, { action }) => relayAction(tabId, action),
  savePosition: async ({ isPrivate }, { mediaKey, time }) => isPrivate || savePosition(mediaKey, time).then(() => true),
  speak: (_, { utterance }) => speakForFrame(utterance),
  stopSpeaking,
  locateFocus: ({ tabId }, { isPresent, since }) => locateFocus(tabId, isPresent, since),
  playerFocus: ({ tabId }, report) =>
    browser.tabs.sendMessage<ToBridge>(tabId, { ...report, type: 'playerFocus' }, { frameId: TOP_FRAME }),
  saveFocusRecords: async ({ tabId, isPrivate }, { records }) =>
    isPrivate || saveFocusRecords(tabId, records).then(() => true),
  findCutAbsence: ({ tabId }) => findCutAbsence(tabId),
  showRecording: ({ tabId }, { isRecording }) => showRecording(tabId, isRecording),
};

/** A request acts on the tab that sent it, and on no other that it might name. */
export function handleFrameRequest(
  message: unknown,
  { id, tab, frameId }: Runtime.MessageSender,
): Promise<unknown> | undefined {
  if (id !== browser.runtime.id || tab?.id === undefined || frameId === undefined) return undefined;
  const type = typeof message === 'string' ? message : stringOf(dig(message, 'type'));
  if (!Object.hasOwn(HANDLERS, type)) return undefined;
  return HANDLERS[type as keyof Handlers]({ tabId: tab.id, frameId, isPrivate: tab.incognito }, message as never);
}
