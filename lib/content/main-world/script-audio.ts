/**
 * Reports audio that only the page's script holds: a media element that is in no document, and Web Audio. No event of
 * either reaches the document, so this notices when the page uses one, and looks among the page's global variables.
 */

import { SCRIPT_AUDIO_EVENT } from '@/lib/protocol/main-world';

const WATCHING = Symbol.for('sidecue.scriptAudio');
const MAX_SEARCHED_OBJECTS = 20_000;
const MAX_SEARCH_DEPTH = 8;

function report(relatedTarget: HTMLMediaElement | null): void {
  // An event's target may be a node that is in no document, and is visible in every world.
  dispatchEvent(new FocusEvent(SCRIPT_AUDIO_EVENT, { relatedTarget }));
}

/** Calls `notice` after each use of a method or a getter. The proxy keeps the original's name, text and behaviour. */
function observe(prototype: object, name: string, notice: (target: unknown) => void): void {
  const descriptor = Object.getOwnPropertyDescriptor(prototype, name);
  const part = descriptor?.get ? 'get' : 'value';
  if (!descriptor?.configurable) return;
  const observed = new Proxy(descriptor[part], {
    apply(original, target, values) {
      const result = Reflect.apply(original, target, values);
      notice(target);
      return result;
    },
  });
  Object.defineProperty(prototype, name, { ...descriptor, [part]: observed });
}

/** Visits the objects that global variables lead to. It reads no getter, since that would run the page's code. */
function searchGlobals(visit: (value: object) => void): void {
  const seen = new Set<object>([window]);
  let level: object[] = [window];
  for (let depth = 0; depth < MAX_SEARCH_DEPTH; depth++) {
    const next: object[] = [];
    for (const holder of level) {
      try {
        visit(holder);
        if (holder instanceof Node || ArrayBuffer.isView(holder)) continue;
        for (const key of Object.keys(holder)) {
          const { value } = Object.getOwnPropertyDescriptor(holder, key) ?? {};
          if (seen.size >= MAX_SEARCHED_OBJECTS) break;
          if (typeof value === 'object' && value !== null && !seen.has(value)) next.push(value);
          if (typeof value === 'object') seen.add(value);
        }
      } catch {
        // A window of another origin, or a revoked proxy, throws when it is looked at.
      }
    }
    level = next;
  }
}

function startWatching(): (value: unknown) => void {
  const isPaused = Object.getOwnPropertyDescriptor(HTMLMediaElement.prototype, 'paused')?.get;
  const reportedAt = new WeakMap<object, number>();
  /** A page may read the position for every frame that it draws. */
  const reportOnce = (source: object, element: HTMLMediaElement | null): void => {
    if (Date.now() - (reportedAt.get(source) ?? 0) < 1000) return;
    reportedAt.set(source, Date.now());
    report(element);
  };
  const notice = (value: unknown): void => {
    if (value instanceof HTMLMediaElement && !value.isConnected && (!isPaused?.call(value) || value.played.length > 0))
      reportOnce(value, value);
    // Libraries unlock a context by playing a moment of silence.
    if (value instanceof AudioScheduledSourceNode && value.context instanceof AudioContext) {
      const seconds = value instanceof AudioBufferSourceNode ? (value.buffer?.duration ?? 0) : Infinity;
      if (seconds > 1) reportOnce(value.context, null);
    }
  };
  for (const name of ['play', 'pause', 'paused', 'currentTime', 'duration', 'ended', 'buffered', 'volume'])
    observe(HTMLMediaElement.prototype, name, notice);
  for (const { prototype } of [AudioScheduledSourceNode, AudioBufferSourceNode]) observe(prototype, 'start', notice);
  return notice;
}

export function watchScriptAudio(): void {
  const scope = window as { [WATCHING]?: (value: unknown) => void };
  scope[WATCHING] ??= startWatching();
  searchGlobals(scope[WATCHING]);
}
