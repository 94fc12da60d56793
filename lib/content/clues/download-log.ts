/** The frame's downloads that may have been captions. The page's `fetch` and `XMLHttpRequest` are left untouched. */

import { judgeDownload } from '@/lib/core/leads/download-kind';
import type { Download } from '@/lib/core/leads/lead';
import type { Span } from '@/lib/core/transcript/model';
import { patternOfUrl } from '@/lib/core/urls/media-key';
import { faultOf } from '@/lib/core/util/failure';
import { urlOf } from '@/lib/core/util/untrusted';
import { fetchDeadline, fetchResource, initOf } from '@/lib/platform/network/fetch-bytes';
import type { FetchOptions, Resource } from '@/lib/protocol/fetch';

/** How many are kept of the likely downloads, and of the others. */
const MAX_KEPT = 100;
const MAX_OF_SERIES = 60;
/** A URL that a page requests more often than this is polled, and so is not a file. */
const MAX_REPEATS = 5;

export class DownloadLog {
  readonly #entries = new Map<string, { download: Download; count: number; pattern: string }>();
  /** The spans of Sidecue's own requests by URL, which a browser may list among the page's. */
  readonly #ownRequests = new Map<string, Span>();

  constructor(private readonly onChange: (download: Download, isOfSeries: boolean) => void) {}

  list(): Download[] {
    return [...this.#entries.values()]
      .filter(({ download, count }) => download.isLikely || count <= MAX_REPEATS)
      .map(({ download }) => download);
  }

  add(entry: PerformanceResourceTiming): void {
    const { name, startTime, initiatorType } = entry;
    const own = this.#ownRequests.get(name);
    const isOwn = own && startTime >= own.start - 1 && startTime <= own.end;
    const judged = !isOwn && /^(fetch|xmlhttprequest)$/.test(initiatorType) && judgeDownload(entry, origin);
    const known = this.#entries.get(name);
    if (!judged || (known && known.count > MAX_REPEATS)) return;
    // This clock, unlike `timeOrigin`, stays true after the computer has slept.
    const download = { ...judged, at: Math.round(Date.now() - performance.now() + startTime) };
    const pattern = patternOfUrl(name);
    this.#entries.delete(name);
    this.#entries.set(name, { download, count: (known?.count ?? 0) + 1, pattern });
    const alike = [...this.#entries].filter(([, other]) => other.download.isLikely === download.isLikely);
    // A stream's segments must not push out everything else.
    const series = alike.filter(([, other]) => other.pattern === pattern);
    for (const [url] of [...series.slice(0, -MAX_OF_SERIES), ...alike.slice(0, -MAX_KEPT)]) this.#entries.delete(url);
    this.onChange(download, series.length > 2 || known !== undefined);
  }

  /** Fetches a URL as the frame, for a panel or the background. */
  async fetch(url: string, options: FetchOptions): Promise<Resource> {
    const span = { start: performance.now(), end: Infinity };
    this.#ownRequests.set(url, span);
    for (const stale of [...this.#ownRequests.keys()].slice(0, -MAX_KEPT)) this.#ownRequests.delete(stale);
    try {
      return await (options.repeat
        ? repeatRequest(url, options)
        : fetchResource(url, initOf(options), options.maxBytes));
    } finally {
      span.end = performance.now();
    }
  }
}

async function repeatRequest(url: string, { repeat, maxBytes }: FetchOptions): Promise<Resource> {
  if (repeat === 'cacheOnly') return fetchResource(url, { cache: 'only-if-cached', mode: 'same-origin' }, maxBytes);
  const init: RequestInit = { cache: 'force-cache', signal: fetchDeadline() };
  try {
    return await fetchResource(url, init, maxBytes);
  } catch (error) {
    // The page may have sent its cookies to another origin, which no record shows.
    if (urlOf(url)?.origin === origin || !['httpStatus', 'unreachable'].includes(faultOf(error).code)) throw error;
    return fetchResource(url, { ...init, cache: 'default', credentials: 'include' }, maxBytes);
  }
}
