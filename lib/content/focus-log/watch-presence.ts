import type { RawEvent } from '@/lib/core/focus-log/model';
import type { Presence } from '@/lib/core/focus-log/tracker';
import { coalesced } from '@/lib/core/util/lifetime';

const POLL_INTERVAL = 100;

export function presence(): Presence {
  if (document.hidden) return 'hidden';
  return document.hasFocus() ? 'present' : 'unfocused';
}

function nameOf(type: string): RawEvent['name'] {
  if (type === 'visibilitychange') return document.hidden ? 'hidden' : 'visible';
  if (type === 'fullscreenchange') return document.fullscreenElement ? 'enteredFullScreen' : 'leftFullScreen';
  return type === 'focus' ? 'focus' : 'blur';
}

/** Only listens. It runs in the top frame, which has the focus whenever any of its frames does. */
export function watchPresence(
  observe: (presence: Presence) => void,
  onEvent: (name: RawEvent['name']) => void,
  signal: AbortSignal,
): void {
  let hearsNextChange = document.hasFocus() && document.activeElement === document.body;
  const look = (): void => {
    observe(presence());
    // The window gets no event when the focus leaves one of its frames, or comes back straight into one.
    if (!hearsNextChange && !document.hidden) poll();
  };
  const poll = coalesced(POLL_INTERVAL, look, signal);
  const listener = ({ type, isTrusted, eventPhase }: Event): void => {
    const isOfFocus = type === 'focus' || type === 'blur';
    if (!isTrusted || (isOfFocus && eventPhase !== Event.AT_TARGET)) return;
    if (isOfFocus) hearsNextChange = type === 'focus';
    onEvent(nameOf(type));
    look();
  };
  // Capturing, so that a page which stops these events does not hide them.
  for (const type of ['focus', 'blur', 'visibilitychange', 'fullscreenchange'])
    addEventListener(type, listener, { capture: true, passive: true, signal });
  look();
}
