/** Cheap checks for a player. False positives are harmless, since the bridge makes the final decision. */

import { FACADES, linkedKind, PLAYER_PARTS } from '@/lib/content/drivers/dormant/signs';
import { LIMITS } from '@/lib/core/util/limits';
import { isLargerThan } from '@/lib/core/util/message-size';
import { fieldsOf } from '@/lib/core/util/untrusted';
import { isVeronaType } from '@/lib/core/verona/message-type';
import { shadowRootsIn } from '@/lib/platform/dom/shadow-roots';
import { isYandexMessage } from '@/lib/players/yandex/signs';

const PLAYER_JS_TEXT = /"context"\s*:\s*"player\.js"/;
/** The limit for a message that only might be a player's. The scout may keep it for as long as the page is open. */
const MAX_UNPROVEN_BYTES = 16_384;
const API_FIELD_TEXT = /"(event|method)"\s*:/;

/** A smaller file is a click or a chime. */
const MAX_SOUND_EFFECT_BYTES = 16_000;

/** Whether a media element, which need not be in the document, has made this download. The size is 0 if unknown. */
export function isElementAudio({ initiatorType, encodedBodySize }: PerformanceResourceTiming): boolean {
  return initiatorType === 'audio' && (encodedBodySize || Infinity) > MAX_SOUND_EFFECT_BYTES;
}

/** A script that downloads an audio file itself probably plays it through Web Audio. */
export function isAudioFile({ name }: PerformanceEntry): boolean {
  return /\.(mp3|m4a|og[ag]|opus|wav|flac|webm)(\?|$)/.test(name);
}

/** A script in the page's markup makes audio, perhaps only once a button is pressed. */
export function hasAudioScript(orWebAudio: boolean): boolean {
  return [...document.scripts].some(({ text }) => text.includes(orWebAudio ? 'new Audio' : 'new Audio('));
}

/**
 * While a panel is open every iframe counts, since it may hold a player that stays silent until it is probed. So does
 * whatever is called a player, since that may make its media element only when it is started.
 */
export function hasSignOfPlayer(isPanelOpen: boolean): boolean {
  return [document, ...shadowRootsIn(document)].some(
    (root) =>
      root.querySelector(`video,audio,${FACADES}`) ||
      (isPanelOpen && root.querySelector(`iframe[src]:not([src=""]),${PLAYER_PARTS}`)) ||
      [...root.querySelectorAll('a')].some(linkedKind),
  );
}

export function isVeronaMessage(data: unknown): boolean {
  return isVeronaType(fieldsOf(data).type);
}

function isTextMatching(data: unknown, pattern: RegExp): boolean {
  return typeof data === 'string' && data.length <= LIMITS.messageBytes && pattern.test(data);
}

/**
 * Whether a message proves that its sender is a player. Any site may use these protocols, so its URL cannot show that.
 */
export function isPlayerMessage(data: unknown): boolean {
  return isVeronaMessage(data) || isYandexMessage(data) || isTextMatching(data, PLAYER_JS_TEXT);
}

/** Whether a message has the shape that services' player APIs use. Many unrelated messages have that shape too. */
export function mayBePlayerMessage(data: unknown): boolean {
  const { event, eventName, method } = fieldsOf(data);
  const hasApiField = (event ?? eventName ?? method) !== undefined;
  if (!hasApiField && typeof data !== 'string') return false;
  return !isLargerThan(MAX_UNPROVEN_BYTES, data) && (hasApiField || isTextMatching(data, API_FIELD_TEXT));
}
