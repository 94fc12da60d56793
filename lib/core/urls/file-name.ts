import { labelOf, urlOf } from '@/lib/core/util/untrusted';
import { stableUrl } from './media-key';

/** The decoded last segment of a web or file URL. Returns an empty string for any other URL. */
export function fileName(href: string): string {
  const url = urlOf(href);
  if (!url || !/^(https?|file):$/.test(url.protocol)) return '';
  const name = url.pathname.split('/').at(-1) ?? '';
  try {
    return labelOf(decodeURIComponent(name));
  } catch {
    return labelOf(name);
  }
}

/** Whether a URL, which may be relative, ends in the extension of a caption format. */
export function hasCaptionExtension(href: string): boolean {
  return /^[^?#]*\.(vtt|webvtt|srt|sbv|ass|ssa|ttml2?|dfxp|lrc|sjson|json3|srv[13])([?#]|$)/i.test(href);
}

/** Names that say nothing about which media a file holds. */
const COMMON_NAME = /^(video|audio|media|movie|index|master|main|playlist|manifest|stream|file|default|play|\d+p)\b/i;
const MAX_URL_LENGTH = 2000;

/**
 * Whether a reference, which may be relative, names the file at a URL. Hosts and leading folders may differ, since a
 * podcast's URL goes through counting services and a site's through mirrors.
 */
export function namesSameFile(reference: string, url: string): boolean {
  if (reference.length > MAX_URL_LENGTH) return false;
  const [ours = [], theirs = []] = [reference, url].map((href) =>
    href
      .replace(/[?#].*/s, '')
      .split('/')
      .filter((segment) => !/^\.*$/.test(segment))
      .reverse(),
  );
  if (!ours[0] || ours[0] !== theirs[0]) return false;
  // A script that serves many files tells them apart by its query.
  if (!/\.(?!php|as[ph]x|jsp|cgi)\w{2,4}$/.test(ours[0]))
    return stableUrl(urlOf(reference, url)?.href ?? '') === stableUrl(url);
  const [, folder] = ours;
  return folder === undefined || folder === theirs[1] || (!COMMON_NAME.test(ours[0]) && ours[0].length >= 16);
}

export function isMediaFileUrl(href: string): boolean {
  return /^[^?#]*\.(mp4|m4[abv]|mov|webm|mkv|og[gav]|mp3|aac|opus|wav|flac)(\?[^#]*)?$/i.test(href);
}

/** A file's name without its extension, which is the same for one recording in several formats. */
export function stemOf(href: string): string {
  return fileName(href).replace(/\.\w+$/, '');
}
