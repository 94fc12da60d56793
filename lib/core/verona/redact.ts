/** Makes a size-limited copy of a message without its secrets, preserving its structure and the types of its values. */

import { CONFIG_NAMES } from './facts';

/** Marks where content is left out: within a string, as a value or as a key. */
export const OMITTED = '…';

const MAX_VALUES = 600;
const MAX_ITEMS = 100;
const MAX_DEPTH = 6;

/** Paths whose values are shown without the user's permission. Any other value may be an answer or a token. */
const HARMLESS = new RegExp(
  `^(${[
    'type|sessionId|timeStamp|hasFocus|target|targetRelative|reasons?|code|message|stop|callId|widgetType|saveState',
    'apiVersion|specVersion|version|name.*|@.*|metadata.*|(notS|s)upported\\w+|\\w+Type',
    'playerState\\.(state|currentPage|validPages.*)|unitState\\.(\\w+Progress|unitStateDataType)|log\\.\\w+',
    `\\w+Config\\.(${CONFIG_NAMES.join('|')}|enabledNavigationTargets)`,
    'variables\\.(id|alias|type|page)|dependenciesTo\\w+\\.(id|type)',
  ].join('|')})$`,
);

/** Paths of objects whose keys are harmless too. The keys of any other object may be content. */
const STRUCTURE = /^(|playerState|unitState|unitState\.dataParts|\w+Config|log|variables|dependenciesTo\w+)$/;

/** With `showsAll`, values that may be secret are copied too, and only the size limits apply. */
export function redact(message: unknown, showsAll: boolean): unknown {
  const maxLength = showsAll ? 2000 : 300;
  let budget = MAX_VALUES;
  const copy = (value: unknown, path: string, depth: number): unknown => {
    const isShown = showsAll || HARMLESS.test(path);
    if (typeof value === 'string') {
      if (isShown && value.length <= maxLength) return value;
      return `${isShown ? value.slice(0, maxLength) : ''}${OMITTED}(${value.length})`;
    }
    if (value === null || value === undefined) return value;
    if (typeof value !== 'object')
      return isShown && (typeof value === 'boolean' || Number.isFinite(value)) ? value : OMITTED;
    const isOpen = (isShown || STRUCTURE.test(path)) && depth < MAX_DEPTH && !ArrayBuffer.isView(value);
    const room = isOpen ? Math.max(0, Math.min(MAX_ITEMS, budget)) : 0;
    if (Array.isArray(value)) {
      budget -= Math.min(room, value.length);
      const items = Array.from({ length: Math.min(room, value.length) }, (_, index) =>
        copy(value[index], path, depth + 1),
      );
      return value.length > room ? [...items, OMITTED] : items;
    }
    const entries = isOpen ? Object.entries(value) : [];
    budget -= Math.min(room, entries.length);
    const fields = entries
      .slice(0, room)
      .map(([key, inner]) => [key.slice(0, 100), copy(inner, path ? `${path}.${key}` : key, depth + 1)]);
    return Object.fromEntries(isOpen && entries.length <= room ? fields : [...fields, [OMITTED, OMITTED]]);
  };
  return copy(message, '', 0);
}

/** The approximate length of a message in characters. Only a limited number of values is examined. */
export function messageSize(message: unknown): number {
  let size = 0;
  const pending = [message];
  for (let seen = 0; pending.length > 0 && seen < 10_000; seen++) {
    const value = pending.pop();
    if (typeof value === 'string') size += value.length + 2;
    else if (ArrayBuffer.isView(value)) size += value.byteLength;
    else if (typeof value !== 'object' || value === null) size += 4;
    else {
      for (const [key, inner] of Object.entries(Array.isArray(value) ? value.slice(0, 1000) : value).slice(0, 1000)) {
        size += key.length + 4;
        pending.push(inner);
      }
    }
  }
  return size;
}
