import type { Place } from '@/lib/protocol/frames';

const LONGEST_ADDRESS = 2000;

function slotIn(host: Window, frame: Window | null): number {
  for (let slot = 0; slot < host.length; slot++) if (host[slot] === frame) return slot;
  return -1;
}

export function ownPlace(): Place {
  return { slot: slotIn(parent, window), address: location.href.slice(0, LONGEST_ADDRESS) };
}

/** The slots that lead from the top frame down to this one, such as `/0/2`. */
export function pathOf(frame: Window): string {
  return frame.parent && frame.parent !== frame ? `${pathOf(frame.parent)}/${slotIn(frame.parent, frame)}` : '';
}

export function placeOf(frame: HTMLIFrameElement): Place {
  const address = frame.hasAttribute('srcdoc') ? 'about:srcdoc' : frame.src || 'about:blank';
  return { slot: slotIn(window, frame.contentWindow), address: address.slice(0, LONGEST_ADDRESS) };
}

/** The candidate at the same place: by slot, else by address, else by origin. */
export function findAtPlace<T>(
  place: Place,
  candidates: readonly T[],
  placeOfCandidate: (candidate: T) => Place,
): T | undefined {
  const origin = (address: string): string => address.split('/', 3).join('/');
  const bySlot = candidates.find((candidate) => place.slot >= 0 && placeOfCandidate(candidate).slot === place.slot);
  const unslotted = candidates.filter((candidate) => place.slot < 0 || placeOfCandidate(candidate).slot < 0);
  return (
    bySlot ??
    unslotted.find((candidate) => placeOfCandidate(candidate).address === place.address) ??
    unslotted.find((candidate) => {
      const other = placeOfCandidate(candidate);
      return other.slot === place.slot && origin(other.address) === origin(place.address);
    })
  );
}
