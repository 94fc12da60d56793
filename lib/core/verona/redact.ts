/** A bounded copy of a message, which keeps its structure and the types of its values. */
import { CONFIG_NAMES } from './facts';

/** Stands in a string or as a key where content is left out. */
export const OMITTED = '…';

const MAX_VALUES = 600;
const MAX_ITEMS = 100;
const DEEPEST = 6;

/** Paths whose values are shown without the user's leave. What is not listed may be an answer or a token. */
const HARMLESS = new RegExp(
  `^(${[
    'type|sessionId|timeStamp|hasFocus|target|targetRelative|reasons?|code|message|stop|callId|widgetType|saveState',
    'apiVersion|specVersion|version|name.*|@.*|metadata.*|(notS|s)upported\\w+|\\w+Type',
    'playerState\\.(state|currentPage|validPages.*)|unitState\\.(\\w+Progress|unitStateDataType)|log\\.\\w+',
    `\\w+Config\\.(${CONFIG_NAMES.join('|')}|enabledNavigationTargets)`,
    'variables\\.(id|alias|type|page)|dependenciesTo\\w+\\.(id|type)',
  ].join('|')})$`,
);

/** Objects whose keys are harmless too. Those of any other may be content. */
const STRUCTURE = /^(|playerState|unitState|unitState\.dataParts|\w+Config|log|variables|dependenciesTo\w+)$/;

export function redact(message: unknown, showsAll: boolean): unknown {
  const longest = showsAll ? 2000 : 300;
  let budget = MAX_VALUES;
  const copy = (value: unknown, path: string, depth: number): unknown => {
    const isShown = showsAll || HARMLESS.test(path);
    if (typeof value === 'string')
      return isShown && value.length <= longest
        ? value
        : `${isShown ? value.slice(0, longest) : ''}${OMITTED}(${value.length})`;
    if (value === null || value === undefined) return value;
    if (typeof value !== 'object')
      return isShown && (typeof value === 'boolean' || Number.isFinite(value)) ? value : OMITTED;
    const isOpen = (isShown || STRUCTURE.test(path)) && depth < DEEPEST && !ArrayBuffer.isView(value);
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

/** About how many characters a message has. It looks at a bounded number of values. */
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
