import type { FramePosition } from '@/lib/protocol/frames';

const MAX_URL_LENGTH = 2000;

function slotIn(host: Window, frame: Window | null): number {
  for (let slot = 0; slot < host.length; slot++) if (host[slot] === frame) return slot;
  return -1;
}

export function ownPosition(): FramePosition {
  return { slot: slotIn(parent, window), url: location.href.slice(0, MAX_URL_LENGTH) };
}

/** The slots that lead from the top frame down to this one, such as `/0/2`. */
export function pathOf(frame: Window): string {
  return frame.parent && frame.parent !== frame ? `${pathOf(frame.parent)}/${slotIn(frame.parent, frame)}` : '';
}

export function positionOfFrame(frame: HTMLIFrameElement): FramePosition {
  const url = frame.hasAttribute('srcdoc') ? 'about:srcdoc' : frame.src || 'about:blank';
  return { slot: slotIn(window, frame.contentWindow), url: url.slice(0, MAX_URL_LENGTH) };
}

/** Finds the candidate at the same position: by slot, or else by URL, or else by origin. */
export function findAtPosition<T>(
  position: FramePosition,
  candidates: readonly T[],
  positionOfCandidate: (candidate: T) => FramePosition,
): T | undefined {
  const origin = (url: string): string => url.split('/', 3).join('/');
  const bySlot = candidates.find(
    (candidate) => position.slot >= 0 && positionOfCandidate(candidate).slot === position.slot,
  );
  const unslotted = candidates.filter((candidate) => position.slot < 0 || positionOfCandidate(candidate).slot < 0);
  return (
    bySlot ??
    unslotted.find((candidate) => positionOfCandidate(candidate).url === position.url) ??
    unslotted.find((candidate) => {
      const other = positionOfCandidate(candidate);
      return other.slot === position.slot && origin(other.url) === origin(position.url);
    })
  );
}
