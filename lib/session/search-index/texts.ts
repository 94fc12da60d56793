/** The searchable texts of one media item. A few long strings load far faster than an object for each cue. */

import type { Clip } from '@/lib/core/clips/clip';
import type { MediaOrigin } from '@/lib/core/clips/media-origin';
import type { Cue } from '@/lib/core/transcript/model';
import { SearchIndex } from '@/lib/core/transcript/search-index';
import { atOnce } from '@/lib/core/util/slices';
import type { SavedData } from '@/lib/storage/media/records';
import { transcriptsIn } from './transcripts';

const CUE_SEPARATOR = '\0';

/** A title, clip or transcript. A phrase can match across its cues, but not across two texts. */
export interface Text {
  kind: 'title' | 'clip' | 'transcript';
  clip?: Clip;
  plain: string;
  /** When each cue starts. Absent where the text has no times. */
  times?: Float64Array;
  /** Where each cue starts in the folded text. */
  offsets: Uint32Array;
}

export function asCues(texts: readonly string[], start = 0): Cue[] {
  return texts.map((text) => ({ start, end: start, text }));
}

export function cueTextsOf({ plain }: Text): string[] {
  return plain.split(CUE_SEPARATOR);
}

/** Returns a media item's texts, and in `folded` the searchable form of each. */
export async function textsOf({ title }: MediaOrigin, saved: SavedData): Promise<{ texts: Text[]; folded: string[] }> {
  const sources: (Pick<Text, 'kind' | 'clip'> & { cues: Cue[]; untimed?: true })[] = [
    { kind: 'title', cues: asCues([title]), untimed: true },
    ...saved.clips
      .toSorted((a, b) => a.start - b.start)
      .map((clip) => ({
        kind: 'clip' as const,
        clip,
        cues: asCues([clip.title, clip.note, clip.quote].filter(Boolean), clip.start),
      })),
    ...(await transcriptsIn(saved)).map(({ cues, untimed }) => ({ kind: 'transcript' as const, cues, untimed })),
  ];
  const folded: string[] = [];
  const texts = sources.map(({ cues, untimed, ...rest }): Text => {
    const index = new SearchIndex(cues);
    folded.push(atOnce(index.build()));
    return {
      ...rest,
      plain: cues.map(({ text }) => text.replaceAll(CUE_SEPARATOR, ' ')).join(CUE_SEPARATOR),
      times: untimed ? undefined : Float64Array.from(cues, ({ start }) => start),
      offsets: Uint32Array.from(cues, (_, cue) => index.startOf(cue)),
    };
  });
  return { texts, folded };
}
