import { fromBase64 } from '@/lib/core/util/base64';
import { Failure } from '@/lib/core/util/failure';
import { fetchDeadline } from '@/lib/platform/network/fetch-bytes';
import type { FetchOptions, Resource, SentResource } from '@/lib/protocol/fetch';

/** Fetches an address that a frame supplied. */
export type FrameFetch = (url: string, options?: FetchOptions) => Promise<Resource>;

type AsFrame = (url: string, options: FetchOptions) => Promise<SentResource>;

export type ExtensionFetch = (url: string, options?: FetchOptions, deadline?: AbortSignal) => Promise<Resource>;

/** As the frame first. Where CORS or its policy stops that, with the extension's rights and under the fetch rule. */
export function frameFetch(asFrame: AsFrame, asExtension: ExtensionFetch): FrameFetch {
  return async (url, { isHidden, ...options } = {}) => {
    const deadline = fetchDeadline();
    try {
      if (!isHidden) {
        const { base64, ...rest } = await asFrame(url, options);
        return { bytes: fromBase64(base64), ...rest };
      }
    } catch (error) {
      if (!(error instanceof Failure && error.code === 'unreachable')) throw error;
    }
    return { ...(await asExtension(url, options, deadline)), isHidden: true };
  };
}

/** For a document and the files that it names. A page can see what its frame asks for, and so would read the document. */
export function keepingHidden(fetch: FrameFetch, isHiddenAlready = false): FrameFetch {
  let isHidden = isHiddenAlready;
  return async (url, options) => {
    const resource = await fetch(url, { ...options, isHidden });
    isHidden ||= resource.isHidden === true;
    return resource;
  };
}
