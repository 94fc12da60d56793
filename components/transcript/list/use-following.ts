import { useLayoutEffect, useState } from 'preact/hooks';
import type { Search } from '@/lib/pages/panel/search';
import { preferences } from '@/lib/storage/preferences/live';
import type { CueWindow } from './use-cue-window';

export interface Following {
  isOn: boolean;
  /** For when the user has moved elsewhere in the text. The list then stays still until following is resumed. */
  stop(): void;
  resume(): void;
  /** For use after a seek. Resuming at once would scroll to the old position, which the player still reports. */
  resumeFromNextCue(): void;
}

/** The first cue in view of each transcript that the user has scrolled in, for when they come back to its tab. */
export const readingPositions = new Map<string, number>();

/** Keeps the current cue in view, or during a search the current match. An untimed track has no current cue. */
export function useFollowing(
  cueWindow: CueWindow,
  transcriptKey: string,
  currentCue: number | undefined,
  search: Search,
): Following {
  // Set while following is suspended. With `untilAfter`, the suspension ends when that cue is no longer current.
  const [suspension, setSuspension] = useState<{ untilAfter?: number } | undefined>(
    readingPositions.has(transcriptKey) ? {} : undefined,
  );
  const { follow, layout } = preferences.value;
  const isSuspended = suspension !== undefined && (suspension.untilAfter ?? currentCue) === currentCue;
  const isOn = follow && !isSuspended && !search.isActive.value && currentCue !== undefined;

  useLayoutEffect(() => {
    const firstCue = readingPositions.get(transcriptKey);
    if (firstCue !== undefined) cueWindow.show(Math.min(firstCue, cueWindow.cueCount() - 1), 0);
  }, [cueWindow, transcriptKey]);

  useLayoutEffect(() => {
    if (!isOn || !cueWindow.list.scroller) return undefined;
    const showCurrentCue = (): void => cueWindow.show(currentCue, layout === 'lyrics' ? 'middle' : 'reading');
    showCurrentCue();
    setSuspension(undefined);
    readingPositions.delete(transcriptKey);
    // Headings and a second track arrive late, and change the height of the text.
    const observer = new ResizeObserver(showCurrentCue);
    for (const element of [cueWindow.list.scroller, ...cueWindow.list.scroller.children]) observer.observe(element);
    return () => observer.disconnect();
  }, [cueWindow, transcriptKey, isOn, currentCue, layout]);

  // Scrolls on a step or a new query, but not when the match changes by itself, as when the user corrects its text.
  useLayoutEffect(() => {
    if (search.cue.value !== undefined) cueWindow.show(search.cue.value, 'reading');
  }, [cueWindow, search.steps.value, search.searchedQuery.value]);

  return {
    isOn,
    stop: () => setSuspension((previous) => (previous && previous.untilAfter === undefined ? previous : {})),
    resume: () => setSuspension(undefined),
    resumeFromNextCue: () => setSuspension(suspension && { untilAfter: currentCue }),
  };
}
