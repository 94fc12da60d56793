import { useLayoutEffect, useState } from 'preact/hooks';
import { preferences } from '@/lib/storage/live-preferences';
import type { ListWindow } from './list-window';
import type { Search } from './use-search';

export interface Following {
  isOn: boolean;
  /** The user has gone elsewhere in the text. Nothing moves until they ask. */
  stop(): void;
  resume(): void;
  /** After a seek. Resuming at once would scroll to the old position, which the player still reports. */
  resumeFromNextCue(): void;
}

/** The first row in view of each transcript that the user has scrolled in, for when they come back to its tab. */
export const readingPlaces = new Map<string, number>();

/** Keeps the row of the moment in view, or during a search the current match. */
export function useFollowing(list: ListWindow, transcriptKey: string, now: number, search: Search): Following {
  const [left, setLeft] = useState<{ untilAfter?: number } | undefined>(
    readingPlaces.has(transcriptKey) ? {} : undefined,
  );
  const hasLeft = left !== undefined && (left.untilAfter ?? now) === now;
  const isOn = preferences.value.follow && !hasLeft && !search.isActive;

  useLayoutEffect(() => {
    const place = readingPlaces.get(transcriptKey);
    if (place !== undefined) list.show(Math.min(place, list.count - 1), 0);
  }, [list, transcriptKey]);

  useLayoutEffect(() => {
    if (!isOn || !list.scroller) return undefined;
    const follow = (): void => list.show(now, 'reading');
    follow();
    setLeft(undefined);
    readingPlaces.delete(transcriptKey);
    const resizes = new ResizeObserver(follow);
    resizes.observe(list.scroller);
    return () => resizes.disconnect();
  }, [list, transcriptKey, isOn, now]);

  useLayoutEffect(() => {
    if (search.cue !== undefined) list.show(search.cue, 'reading');
  }, [list, search.cue, search.steps, search.query]);

  return {
    isOn,
    stop: () => setLeft((before) => (before && before.untilAfter === undefined ? before : {})),
    resume: () => setLeft(undefined),
    resumeFromNextCue: () => setLeft(left && { untilAfter: now }),
  };
}
