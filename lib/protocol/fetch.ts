export interface FetchOptions {
  /** Makes the request a POST with this body. */
  json?: object;
  /** The first and last byte. */
  range?: [number, number];
  /** The page must not learn the address, so its frame is not asked. */
  isHidden?: boolean;
}

export interface Resource {
  bytes: Uint8Array;
  /** Where it came from, after any redirect. */
  url: string;
  /** The server has honoured a range. */
  isPart?: boolean;
  /** Of the whole file, where the server tells and CORS lets it be read. */
  size?: number;
  /** The page could not have read it. */
  isHidden?: boolean;
}

/** The bytes are base64, since Chrome's ports carry only JSON. */
export type SentResource = Omit<Resource, 'bytes'> & { base64: string };
