import { useLayoutEffect, useState } from 'preact/hooks';
import type { Search } from '@/lib/pages/panel/search';
import { preferences } from '@/lib/storage/preferences/live';
import type { CueWindow } from './use-cue-window';

export interface Following {
  isOn: boolean;
  /** The user has gone elsewhere in the text. Nothing moves until they ask. */
  stop(): void;
  resume(): void;
  /** After a seek. Resuming at once would scroll to the old position, which the player still reports. */
  resumeFromNextCue(): void;
}

/** The first cue in view of each transcript that the user has scrolled in, for when they come back to its tab. */
export const readingPlaces = new Map<string, number>();

/** Keeps the cue of the moment in view, or during a search the current match. With no `now`, only that. */
export function useFollowing(
  cues: CueWindow,
  transcriptKey: string,
  now: number | undefined,
  search: Search,
): Following {
  const [left, setLeft] = useState<{ untilAfter?: number } | undefined>(
    readingPlaces.has(transcriptKey) ? {} : undefined,
  );
  const { follow, layout } = preferences.value;
  const hasLeft = left !== undefined && (left.untilAfter ?? now) === now;
  const isOn = follow && !hasLeft && !search.isActive.value && now !== undefined;

  useLayoutEffect(() => {
    const place = readingPlaces.get(transcriptKey);
    if (place !== undefined) cues.show(Math.min(place, cues.cueCount() - 1), 0);
  }, [cues, transcriptKey]);

  useLayoutEffect(() => {
    if (!isOn || !cues.list.scroller) return undefined;
    const showNow = (): void => cues.show(now, layout === 'lyrics' ? 'middle' : 'reading');
    showNow();
    setLeft(undefined);
    readingPlaces.delete(transcriptKey);
    // Headings and a second track arrive late, and change the height of the text.
    const resizes = new ResizeObserver(showNow);
    for (const element of [cues.list.scroller, ...cues.list.scroller.children]) resizes.observe(element);
    return () => resizes.disconnect();
  }, [cues, transcriptKey, isOn, now, layout]);

  // Not when the match changes by itself, as it does when the user corrects it.
  useLayoutEffect(() => {
    if (search.cue.value !== undefined) cues.show(search.cue.value, 'reading');
  }, [cues, search.steps.value, search.answered.value]);

  return {
    isOn,
    stop: () => setLeft((before) => (before && before.untilAfter === undefined ? before : {})),
    resume: () => setLeft(undefined),
    resumeFromNextCue: () => setLeft(left && { untilAfter: now }),
  };
}
