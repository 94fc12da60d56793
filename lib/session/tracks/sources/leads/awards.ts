/**
 * Remembers which media each download was given to. The page's record of downloads outlasts its media, and so does
 * this.
 */

import type { Download } from '@/lib/core/leads/lead';
import type { Disputed } from '@/lib/core/leads/owner';

const MAX_AWARDS = 1000;

interface Award {
  mediaKey: string;
  /** The media had no use for the download, so it may be for the next media. */
  isSpare: boolean;
}

const keyOf = ({ at, url }: Download): string => `${at} ${url}`;

export class Awards {
  readonly #awards = new Map<string, Award>();

  dispute(download: Download): Disputed {
    const award = this.#awards.get(keyOf(download));
    return { ...download, givenTo: award?.isSpare ? null : award?.mediaKey };
  }

  /** Records an award, and returns whether the download is spare. The first verdict for a media item stands. */
  give(download: Download, award: Award): boolean {
    const known = this.#awards.get(keyOf(download));
    if (known?.mediaKey === award.mediaKey) return known.isSpare;
    // A full record starts afresh, and the times then decide alone.
    if (this.#awards.size >= MAX_AWARDS) this.#awards.clear();
    this.#awards.set(keyOf(download), award);
    return award.isSpare;
  }
}
