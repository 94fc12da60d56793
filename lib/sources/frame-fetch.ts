import { Failure } from '@/lib/failure';
import { fromBase64 } from './base64';
import { fetchDeadline } from './fetch-bytes';
import { guardedFetch } from './guarded-fetch';

/** Fetches an address that a frame supplied. */
export type FrameFetch = (address: string) => Promise<Uint8Array>;

/** As the frame first. Where CORS or its policy stops that, with the extension's rights and under the fetch rule. */
export function frameFetch(asFrame: (address: string) => Promise<string>, frameAddress: string): FrameFetch {
  return async (address) => {
    const deadline = fetchDeadline();
    try {
      return fromBase64(await asFrame(address));
    } catch (error) {
      if (!(error instanceof Failure && error.code === 'unreachable')) throw error;
      return guardedFetch(address, frameAddress, deadline);
    }
  };
}
