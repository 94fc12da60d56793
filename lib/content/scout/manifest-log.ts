const MANIFEST_PATH = /^[^?#]*(\.m3u8|\.mpd)([?#]|$)|\(format=(m3u8|mpd)/i;
const MANIFEST_TYPE = /mpegurl|dash\+xml/i;
/** A main playlist comes first for its media, and a long session moves on to other media. */
const FIRST_KEPT = 8;
const LAST_KEPT = 24;

export function isManifestUrl(url: string): boolean {
  return MANIFEST_PATH.test(url);
}

/**
 * Notes a stream manifest that the frame has loaded, the latest last, and returns whether the log has changed.
 * A streaming library feeds its element from script, so nothing else tells where the stream is. The scout keeps the
 * log, since the browser's own list of downloads stops at 250.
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
  if (log.push(url) > FIRST_KEPT + LAST_KEPT) log.splice(FIRST_KEPT, 1);
  return true;
}
