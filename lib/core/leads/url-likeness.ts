/** What the URLs of a file and of a media item say about whether they belong together. */

import { fileName, stemOf } from '@/lib/core/urls/file-name';
import { stableUrl } from '@/lib/core/urls/media-key';
import { memoised } from '@/lib/core/util/memoised';
import { urlOf } from '@/lib/core/util/untrusted';

const COMMON_WORD =
  /^(media|videos?|audios?|files?|static|assets?|content|uploads?|data|api|v\d|cdn|public|captions?|subtitles?|subs?|tracks?|transcripts?|index|main|master|default|id|lang|en|\d+p)$/;

/** The telling parts of a URL's path and query. */
function tokensOf(href: string): Set<string> {
  const url = urlOf(stableUrl(href));
  // A key with a hash is the page's URL, which says nothing of the media.
  const text =
    url && !href.includes('#') ? url.pathname.replace(/\.\w{2,6}$/, '') + url.search.replace(/\w+=/g, '') : '';
  return new Set((text.toLowerCase().match(/[a-z\d%]+/g) ?? []).filter((token) => !COMMON_WORD.test(token)));
}

/** Every download is compared with every media key, whenever a player reports. */
const knownTokensOf = memoised(tokensOf);
const knownStemOf = memoised(stemOf);
const knownFileName = memoised(fileName);

function sharedTokenCount(a: string, b: string): number {
  const theirs = knownTokensOf(b);
  return [...knownTokensOf(a)].filter((token) => theirs.has(token)).length;
}

/** Whether a file is named after the media, as `talk.de.vtt` is after `talk.mp4`. */
export function isNamesake(url: string, mediaKey: string): boolean {
  const stem = knownStemOf(mediaKey);
  const isOwnName = stem !== '' && !COMMON_WORD.test(stem) && !mediaKey.includes('#');
  return isOwnName && knownFileName(url).startsWith(stem) && /^[._-]\D/.test(knownFileName(url).slice(stem.length));
}

/** The numbers that a URL gives to things, as in `lessons/2` and `ep7`. */
const numbersOf = memoised((href): Map<string, string> => {
  const pairs = href.includes('#')
    ? []
    : [
        ...(urlOf(href)
          ?.pathname.toLowerCase()
          .matchAll(/([a-z]{2,20}?)s?[/_-]?0*(\d+)(?![a-z\d])/g) ?? []),
      ];
  return new Map(
    pairs.flatMap(([, name = '', number = '']) => (COMMON_WORD.test(name) || name === 'mp' ? [] : [[name, number]])),
  );
});

/** Whether both URLs number the same thing, and differ in its number. */
export function numbersDisagree(url: string, mediaKey: string): boolean {
  return [...numbersOf(url)].some(([name, number]) => (numbersOf(mediaKey).get(name) ?? number) !== number);
}

/** The higher, the more a file's URL has in common with a media key. */
export function likenessOf(url: string, mediaKey: string): number {
  return sharedTokenCount(url, mediaKey) + Number(isNamesake(url, mediaKey));
}

const withoutQuality = memoised((key) =>
  key.replace(/(?<![a-z\d])(\d{3,4}p|240|360|480|720|1080|[hs]d|low|medium|high)(?![a-z\d])|\.\w{3,4}$/gi, ''),
);

/** Whether two media keys are one recording, perhaps in another quality or format. */
export function isSameRecording(a: string, b: string): boolean {
  return withoutQuality(a) === withoutQuality(b);
}
