import { Readable } from 'node:stream';
import { initOf } from '@/lib/platform/network/fetch-bytes';
import type { FetchOptions } from '@/lib/protocol/fetch';
import type { TrackListingTools } from '@/lib/services/service';

/** Runs a stand-in's routes in memory, so that a service can be asked without a browser. */
export class StandInServer implements TrackListingTools {
  readonly #routes = [];

  route(address: string | RegExp, handler: unknown): void {
    this.#routes.unshift({ address, handler });
  }

  fetchText(url: URL, options: FetchOptions = {}): Promise<string> {
    const place = url.origin + url.pathname;
    const { handler } = this.#routes.find(({ address }) => address === place || address.test?.(place));
    const { method = 'GET', headers, body = '' } = initOf(options);
    const request = Object.assign(Readable.from([body]), {
      method,
      url: url.pathname + url.search,
      headers: Object.fromEntries(new Headers(headers)),
    });
    return new Promise((resolve) => {
      const response = { writeHead: () => response, end: (text) => resolve(String(text)) };
      handler(request, response, url);
    });
  }

  fetchJson = async (url: URL, options?: FetchOptions): Promise<unknown> =>
    JSON.parse(await this.fetchText(url, options));

  queryMainWorld = async (): Promise<undefined> => undefined;
}
