import { Failure } from '@/lib/failure';
import { fromBase64 } from './base64';
import { type FetchOptions, fetchDeadline, type Resource } from './fetch-bytes';
import { guardedFetch } from './guarded-fetch';

/** Fetches an address that a frame supplied. */
export type FrameFetch = (address: string, options?: FetchOptions) => Promise<Resource>;

/** The bytes are base64, since Chrome's ports carry only JSON. */
export type SentResource = Omit<Resource, 'bytes'> & { base64: string };

type AsFrame = (address: string, options: FetchOptions) => Promise<SentResource>;

/** As the frame first. Where CORS or its policy stops that, with the extension's rights and under the fetch rule. */
export function frameFetch(asFrame: AsFrame, frameAddress: string): FrameFetch {
  return async (address, options = {}) => {
    const deadline = fetchDeadline();
    try {
      const { base64, ...rest } = await asFrame(address, options);
      return { bytes: fromBase64(base64), ...rest };
    } catch (error) {
      if (!(error instanceof Failure && error.code === 'unreachable')) throw error;
      return guardedFetch(address, options, frameAddress, deadline);
    }
  };
}
