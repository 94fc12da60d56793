import { Failure } from '@/lib/failure';
import { fromBase64 } from './base64';
import { type FetchOptions, fetchDeadline, type Resource } from './fetch-bytes';
import { guardedFetch } from './guarded-fetch';

/** Fetches an address that a frame supplied. */
export type FrameFetch = (address: string, options?: FetchOptions) => Promise<Resource>;

type AsFrame = (address: string, options: FetchOptions) => Promise<{ base64: string; address: string }>;

/** As the frame first. Where CORS or its policy stops that, with the extension's rights and under the fetch rule. */
export function frameFetch(asFrame: AsFrame, frameAddress: string): FrameFetch {
  return async (address, options = {}) => {
    const deadline = fetchDeadline();
    try {
      const answer = await asFrame(address, options);
      return { bytes: fromBase64(answer.base64), address: answer.address };
    } catch (error) {
      if (!(error instanceof Failure && error.code === 'unreachable')) throw error;
      return guardedFetch(address, options, frameAddress, deadline);
    }
  };
}
