import browser, { type Runtime } from 'webextension-polyfill';
import { fetchCatalogue } from '@/lib/platform/i18n/messages';
import { dispatch } from '@/lib/platform/messaging';
import type { Handlers } from '@/lib/protocol/exchange';
import type { FrameRequests } from '@/lib/protocol/runtime-messages';
import { inject } from '@/lib/session/frames/inject';
import { sendToFrame } from '@/lib/session/frames/send-to-frame';
import { TOP_FRAME } from '@/lib/session/frames/tab-frames';
import { savePosition } from '@/lib/storage/media/positions';
import { readPreferences } from '@/lib/storage/preferences/store';
import { injectBridge } from './bridges';
import { excerptChanged } from './clips/runner';
import { locateFocus } from './focus-log/locate-focus';
import { showRecording } from './focus-log/recording-icon';
import { findCutAbsence, saveFocusRecords } from './focus-log/store';
import { followHash } from './fragments';
import { relayAction } from './relay-action';
import { reviewTab } from './review-tab';
import { speakForFrame, stopSpeaking } from './text-to-speech';
import { loadTracksForTab } from './track-loader';

interface Sender {
  tabId: number;
  frameId: number;
  isPrivate: boolean;
}

const HANDLERS: Handlers<FrameRequests, Sender> = {
  needBridge: (_, { tabId, frameId }) => injectBridge(tabId, frameId),
  needMainWorldScript: (_, { tabId, frameId }) => inject('mainWorld', tabId, frameId),
  needTracks: (_, { tabId }) => loadTracksForTab(tabId),
  needCatalogue: async () => fetchCatalogue((await readPreferences()).uiLanguage),
  playersChanged: (_, { tabId }) => reviewTab(tabId),
  hashChanged: (_, { tabId, frameId }) => followHash(tabId, frameId),
  whichFrame: async (_, { frameId }) => frameId,
  act: ({ action }, { tabId }) => relayAction(tabId, action),
  excerptChanged: ({ turn, ending }) => excerptChanged(turn, ending),
  async savePosition({ mediaKey, time }, { isPrivate }) {
    if (!isPrivate) await savePosition(mediaKey, time);
    return true;
  },
  speak: speakForFrame,
  stopSpeaking,
  locateFocus: ({ isPresent, since }, { tabId }) => locateFocus(tabId, isPresent, since),
  playerFocus: (report, { tabId }) => sendToFrame({ tabId, frameId: TOP_FRAME }, 'playerFocus', report),
  async saveFocusRecords(records, { tabId, isPrivate }) {
    if (!isPrivate) await saveFocusRecords(tabId, records);
    return true;
  },
  findCutAbsence: (_, { tabId }) => findCutAbsence(tabId),
  showRecording: ({ isRecording }, { tabId }) => showRecording(tabId, isRecording),
};

/** A request acts only on the tab that sent it, never on a tab that it names. */
export function handleFrameRequest(
  message: unknown,
  { id, tab, frameId }: Runtime.MessageSender,
): Promise<unknown> | undefined {
  if (id !== browser.runtime.id || tab?.id === undefined || frameId === undefined) return undefined;
  return dispatch<FrameRequests, Sender>(HANDLERS, message, { tabId: tab.id, frameId, isPrivate: tab.incognito });
}
