const MANIFEST_PATH = /^[^?#]*(\.m3u8|\.mpd)([?#]|$)|\(format=(m3u8|mpd)/i;
const MANIFEST_TYPE = /mpegurl|dash\+xml/i;
/**
 * A full log retains its first entries, since a main playlist loads before its variants, and its last entries, since a
 * long session moves on to other media.
 */
const KEEP_FIRST = 8;
const KEEP_LAST = 24;

export function isManifestUrl(url: string): boolean {
  return MANIFEST_PATH.test(url);
}

/**
 * Appends a download to the log if it is a stream manifest, and returns whether the log has changed. A streaming
 * library feeds its element from script, so nothing else reveals the stream's URL. The scout has its own log because
 * the browser's list of downloads stops at 250 entries.
 */
export function logManifest(
  log: string[],
  { name, contentType = '' }: PerformanceEntry & { contentType?: string },
): boolean {
  if (!isManifestUrl(name) && !MANIFEST_TYPE.test(contentType)) return false;
  // A low-latency playlist is loaded again and again with a new position in its query.
  const url = name.replace(/[?&]_HLS_.*/, '');
  if (log.at(-1) === url) return false;
  if (log.includes(url)) log.splice(log.indexOf(url), 1);
  log.push(url);
  if (log.length > KEEP_FIRST + KEEP_LAST) log.splice(KEEP_FIRST, 1);
  return true;
}
