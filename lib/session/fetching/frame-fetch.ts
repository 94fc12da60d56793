import { fromBase64 } from '@/lib/core/util/base64';
import { Failure } from '@/lib/core/util/failure';
import { fetchDeadline } from '@/lib/platform/network/fetch-bytes';
import type { FetchOptions, Resource, SentResource } from '@/lib/protocol/fetch';

/** Fetches a URL that a frame supplied. */
export type FrameFetch = (url: string, options?: FetchOptions) => Promise<Resource>;

export type InFrameFetch = (url: string, options: FetchOptions) => Promise<SentResource>;

export type ExtensionFetch = (url: string, options?: FetchOptions, deadline?: AbortSignal) => Promise<Resource>;

/**
 * Fetches as the frame first. If CORS or the frame's policy prevents that, fetches with the extension's rights, under
 * the fetch rule.
 */
export function frameFetch(asFrame: InFrameFetch, asExtension: ExtensionFetch): FrameFetch {
  return async (url, { isHidden, ...options } = {}) => {
    const deadline = fetchDeadline();
    try {
      if (!isHidden) {
        const { base64, ...rest } = await asFrame(url, options);
        return { bytes: fromBase64(base64), ...rest };
      }
    } catch (error) {
      if (options.repeat || !(error instanceof Failure && error.code === 'unreachable')) throw error;
    }
    return { ...(await asExtension(url, options, deadline)), isHidden: true };
  };
}

/**
 * A fetch for a document and the files that it names. Once one response is hidden from the page, all later requests are
 * too: a page can see its frame's requests, which would reveal the document's content.
 */
export function stickyHiddenFetch(fetch: FrameFetch, isHiddenAlready = false): FrameFetch {
  let isHidden = isHiddenAlready;
  return async (url, options) => {
    const resource = await fetch(url, { ...options, isHidden });
    isHidden ||= resource.isHidden === true;
    return resource;
  };
}
