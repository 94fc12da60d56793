/** Fetching a file for a page: as the page's frame if possible, and otherwise with the extension's privileges. */

export interface FetchOptions {
  /** Makes the request a POST with this body. */
  json?: object;
  /** The offsets of the first and the last byte to fetch. */
  range?: [number, number];
  /** The page must not learn the URL, so its frame is not asked to fetch it. */
  isHidden?: boolean;
  /** Repeats a request of the page's own: only as its frame, and from the cache if possible or from the cache alone. */
  repeat?: 'preferCache' | 'cacheOnly';
  /** Fails with `tooLarge` above this size. */
  maxBytes?: number;
}

export interface Resource {
  bytes: Uint8Array;
  /** The final URL, after any redirect. */
  url: string;
  /** The server has honoured the range, so `bytes` is only a part of the file. */
  isPart?: boolean;
  /** The size of the whole file in bytes, if the server reports it and CORS lets it be read. */
  size?: number;
  /** The resource was fetched with the extension's privileges, so the page could not have read it. */
  isHidden?: boolean;
}

/** A resource as it is sent over a port. The bytes are base64, since Chrome's ports carry only JSON. */
export type SentResource = Omit<Resource, 'bytes'> & { base64: string };
