import type { Signal } from '@preact/signals-core';
import { useLayoutEffect } from 'preact/hooks';
import { type Quotation, quotationBetween } from '@/lib/core/clips/quote';
import { coalesced } from '@/lib/core/util/lifetime';
import type { ParsedTrack } from '@/lib/session/tracks/track-option';
import { pointsOf, selectedRanges } from './selection';
import type { CueWindow } from './use-cue-window';

/** A drag changes the selection with every move, and a long selection is costly to read. */
const READ_INTERVAL_MS = 60;

/** Writes the text that is selected in the transcript, with its times, to the `passage` signal. */
export function useSelectedPassage(
  { list }: CueWindow,
  { cues, untimed }: ParsedTrack,
  passage: Signal<Quotation | undefined>,
): void {
  useLayoutEffect(() => {
    const lifetime = new AbortController();
    const read = (): void => {
      const rows = list.scroller?.firstElementChild;
      const ranges = rows && !untimed ? selectedRanges(rows) : undefined;
      passage.value = rows && ranges ? quotationBetween(cues, ...pointsOf(rows, ranges)) : undefined;
    };
    document.addEventListener('selectionchange', coalesced(READ_INTERVAL_MS, read, lifetime.signal), {
      signal: lifetime.signal,
    });
    return () => {
      lifetime.abort();
      passage.value = undefined;
    };
  }, [list, cues]);
}
