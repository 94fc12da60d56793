import type { RawEvent } from '@/lib/core/focus-log/model';
import type { Presence } from '@/lib/core/focus-log/tracker';
import { coalesced } from '@/lib/core/util/lifetime';

const POLL_INTERVAL_MS = 100;

export function presence(): Presence {
  if (document.hidden) return 'hidden';
  return document.hasFocus() ? 'present' : 'unfocused';
}

function eventNameOf(type: string): RawEvent['name'] {
  if (type === 'visibilitychange') return document.hidden ? 'hidden' : 'visible';
  if (type === 'fullscreenchange') return document.fullscreenElement ? 'enteredFullScreen' : 'leftFullScreen';
  return type === 'focus' ? 'focus' : 'blur';
}

/**
 * Observes the page without changing it. Runs in the top frame, which has the focus whenever any of its frames does.
 */
export function watchPresence(
  observe: (presence: Presence) => void,
  onEvent: (name: RawEvent['name']) => void,
  signal: AbortSignal,
): void {
  let expectsEvent = document.hasFocus() && document.activeElement === document.body;
  const check = (): void => {
    observe(presence());
    // The window gets no event when the focus leaves one of its frames, or comes back straight into one.
    if (!expectsEvent && !document.hidden) poll();
  };
  const poll = coalesced(POLL_INTERVAL_MS, check, signal);
  const listener = ({ type, isTrusted, eventPhase }: Event): void => {
    const isFocusEvent = type === 'focus' || type === 'blur';
    if (!isTrusted || (isFocusEvent && eventPhase !== Event.AT_TARGET)) return;
    if (isFocusEvent) expectsEvent = type === 'focus';
    onEvent(eventNameOf(type));
    check();
  };
  // Capturing, so that a page which stops these events does not hide them.
  for (const type of ['focus', 'blur', 'visibilitychange', 'fullscreenchange'])
    addEventListener(type, listener, { capture: true, passive: true, signal });
  check();
}
