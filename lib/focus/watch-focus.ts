import { coalesced } from '@/lib/lifetime';
import { type Absence, type AbsenceLog, type Presence, SHORTEST_ABSENCE } from './absences';

const POLL_INTERVAL = 200;

function presence(): Presence {
  if (document.hidden) return 'hidden';
  return document.hasFocus() ? 'present' : 'unfocused';
}

/** Logs absences from a tab. It runs in the top frame, which has the focus whenever any of its frames does. */
export function watchFocus(log: AbsenceLog, onChange: (absences: Absence[]) => void, signal: AbortSignal): void {
  let published = '';
  let hearsNextChange = false;

  const observe = (): void => {
    log.observe(presence(), Date.now());
    const absences = log.list(Date.now());
    const summary = JSON.stringify([absences.length, absences.at(-1)]);
    if (summary !== published) onChange(absences);
    published = summary;
    // The window gets no event when the focus leaves one of its frames, or comes back straight into one.
    if (!hearsNextChange && !document.hidden) poll();
  };
  const poll = coalesced(POLL_INTERVAL, observe, signal);

  const onEvent = ({ type }: Event): void => {
    if (type !== 'visibilitychange') hearsNextChange = type === 'focus';
    observe();
    setTimeout(() => signal.aborted || observe(), SHORTEST_ABSENCE);
  };
  for (const type of ['focus', 'blur', 'visibilitychange']) addEventListener(type, onEvent, { signal });
  hearsNextChange = document.hasFocus() && document.activeElement === document.body;
  observe();
}
