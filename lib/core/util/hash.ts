/** Links and stored data hold the results of both functions, so neither may change or be replaced by the other. */

/** FNV-1a over the code units from `from` to `to`. Use this hash for anything new. */
export function hashOf(text: string, from = 0, to = text.length): number {
  let hash = 0x811c9dc5;
  for (let at = from; at < to; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return hash >>> 0;
}

/** The short form of a caption file's URL in its track's id, under which the user's corrections are stored. */
export function trackDigest(url: string): string {
  let hash = 0;
  for (let at = 0; at < url.length; at++) hash = (Math.imul(hash, 31) + url.charCodeAt(at)) | 0;
  return `${url.length}-${hash >>> 0}`;
}
