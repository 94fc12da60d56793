import type { Download } from '@/lib/core/leads/lead';
import { hasCaptionExtension } from '@/lib/core/urls/file-name';
import { LIMITS } from '@/lib/core/util/limits';

/** So that a page's other data cannot use up the budget before its captions load. */
const MAX_UNLIKELY = 20;

/** Keeps the number of downloads that are examined for one frame and one media item within the limit. */
export class DownloadBudget {
  readonly #admitted = new Set<string>();
  #unlikelyCount = 0;

  /** Whether a URL may be examined. A URL that has been admitted stays so. */
  admits({ url, isLikely }: Pick<Download, 'url' | 'isLikely'>): boolean {
    if (this.#admitted.has(url)) return true;
    if (this.#admitted.size >= LIMITS.examinedDownloads || (!isLikely && this.#unlikelyCount >= MAX_UNLIKELY))
      return false;
    this.#admitted.add(url);
    if (!isLikely) this.#unlikelyCount++;
    return true;
  }

  /**
   * Admits caption files first, and then the downloads nearest to the media's start. They are returned in order of
   * time.
   */
  admit(downloads: readonly Download[], mediaSince: number): Download[] {
    const rankOf = ({ url, isLikely }: Download): number => Number(isLikely) + Number(hasCaptionExtension(url));
    const distanceOf = ({ at }: Download): number => Math.abs(at - mediaSince);
    return downloads
      .toSorted((a, b) => rankOf(b) - rankOf(a) || distanceOf(a) - distanceOf(b))
      .filter((download) => this.admits(download))
      .sort((a, b) => a.at - b.at);
  }
}
