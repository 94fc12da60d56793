import { onAbort } from '@/lib/lifetime';

const MANIFEST_PATH = /\.(m3u8|mpd)$|\(format=(m3u8|mpd)/i;
const MANIFEST_TYPE = /mpegurl|dash\+xml/i;
/** A main playlist comes first for its media, and a long session moves on to other media. */
const KEPT = { first: 8, last: 24 };

export function isManifestAddress(address: string): boolean {
  return MANIFEST_PATH.test(address.split(/[?#]/, 1)[0] ?? '');
}

/**
 * Notes the stream manifests that the frame loads, oldest first. A streaming library feeds its element from script,
 * so nothing else tells where the stream is.
 */
export function watchManifests(onChange: (addresses: string[]) => void, signal: AbortSignal): void {
  // By path, as a live playlist is loaded again and again with a new query.
  const byPath = new Map<string, string>();
  const observer = new PerformanceObserver((list) => {
    const before = byPath.size;
    for (const entry of list.getEntries()) {
      const { name, contentType = '' } = entry as PerformanceEntry & { contentType?: string };
      const path = name.split('?', 1)[0] ?? '';
      if (!byPath.has(path) && (isManifestAddress(name) || MANIFEST_TYPE.test(contentType))) byPath.set(path, name);
    }
    if (byPath.size === before) return;
    for (const path of [...byPath.keys()].slice(KEPT.first, -KEPT.last)) byPath.delete(path);
    onChange([...byPath.values()]);
  });
  observer.observe({ type: 'resource', buffered: true });
  onAbort(signal, () => observer.disconnect());
}
