/** Reads what a page tells the system about its current media. A frame has one such record for all its players. */

import type { Chapter } from '@/lib/core/tracks/chapters';
import { dig, labelOf, numberOf } from '@/lib/core/util/untrusted';
import { statusOf } from '@/lib/players/element/status';
import { followersOf } from './groups';
import { hasSource, mediaUrlOf } from './source';

interface SessionMetadata {
  title: string;
  chapters: Chapter[];
}

/** Each record that an element has had, for as long as it keeps its source. */
const claims = new WeakMap<HTMLMediaElement, SessionMetadata & { source: string }>();
/** The latest record that was given to an element. It is not given to other media. */
let claimed: { title: string; media: WeakRef<HTMLMediaElement>; source: string } | undefined;

function isCurrent(media: HTMLMediaElement): boolean {
  const others = [...document.querySelectorAll<HTMLMediaElement>('video,audio')].filter(
    (other) =>
      other !== media && hasSource(other) && statusOf(other, other) === 'main' && !followersOf(media).includes(other),
  );
  const isHeard = ({ paused, muted }: HTMLMediaElement): boolean => !paused && !muted;
  return others.length === 0 || (isHeard(media) && !others.some(isHeard));
}

export function sessionMetadataOf(media: HTMLMediaElement): SessionMetadata | undefined {
  const metadata = navigator.mediaSession?.metadata;
  const source = mediaUrlOf(media);
  const title = labelOf(metadata?.title);
  const isTaken =
    claimed?.title === title &&
    (claimed.media.deref() !== media || claimed.source !== source) &&
    claimed.media.deref()?.isConnected;
  if (metadata && !isTaken && isCurrent(media)) {
    // Firefox does not keep a page's chapters.
    const chapters = Array.from((metadata as { chapterInfo?: unknown[] }).chapterInfo ?? [], (chapter) => ({
      start: numberOf(dig(chapter, 'startTime')),
      title: labelOf(dig(chapter, 'title')),
    }));
    claims.set(media, { title, chapters, source });
    claimed = { title, media: new WeakRef(media), source };
  }
  const claim = claims.get(media);
  return claim?.source === source ? claim : undefined;
}
