/** Judges from a request's URL and timing entry whether it may have fetched captions, and may be made again. */

import { languageTag } from '@/lib/core/transcript/language';
import { namesCaptions, namesChapters } from '@/lib/core/transcript/likeness/names';
import { hasCaptionExtension } from '@/lib/core/urls/file-name';
import { shareable } from '@/lib/core/urls/media-key';
import { languageName, primaryLanguage } from '@/lib/core/util/languages';
import { hasWordOf, wordsOfName } from '@/lib/core/util/name-words';
import { urlOf } from '@/lib/core/util/untrusted';
import type { Download } from './lead';

/** The fields of a resource timing entry. For another origin's response, the browser may leave them zero or empty. */
export interface Timing {
  name: string;
  contentType?: string;
  responseStatus?: number;
  decodedBodySize?: number;
}

const MAX_URL_LENGTH = 4000;
/** A download that only might be captions is not read above this size. */
export const MAX_UNLIKELY_BYTES = 8 * 1024 * 1024;

const MIN_DATA_BYTES = 80;

const CAPTION_TYPE = /vtt|subrip|srt|ttml/i;
const DATA_TYPE = /^$|json|xml|text\/plain|octet-stream/i;
const DATA_FILE = /\.(json|xml|txt|rss)$/i;
const OTHER_FILE =
  /\.(m?js|css|html?|map|wasm|svg|png|jpe?g|gif|webp|avif|woff2?|ttf|m3u8|mpd|ts|m2t|m4[asv]|cmf[avt]|mp[34]|aac|webm|og[gav]|opus|wav|key|bin)$/i;
/** Parameters that only defeat a cache, name a version or language, or sign a URL. */
const INERT_PARAMETER = /^(_|v|ver|version|rev|hash|cb|t|ts|lang|language|locale|\d+)$/i;

const VERBS = `add accept approve archive done email lock next share upvote downvote buy cancel checkout claim clear complete confirm consume create del delete destroy
  disable dismiss enable enrol+ finish flag follow generate import increment like login logout mark order pay post publish
  purchase put rate redeem regenerate remove report request reset save select send set signin signout start stop submit
  subscribe switch toggle transcribe translate unlike unlock unsubscribe update upload vote`;
const namesAction = hasWordOf(
  `${VERBS} analytics beacon collect events? heartbeat log logs metrics ping pixel progress stats telemetry tracking viewed`,
);
const namesVerb = hasWordOf(VERBS);
/** The verbs that are a command wherever they stand, also when joined to a noun as in `deletecaption.php`. */
export const namesChange = hasWordOf(
  '(del|delete|remove|destroy|reset|save|create|edit|update|submit|(re)?generate|order|request)(caption|transcri|subtitle|track|file|item|all).* delete remove destroy reset save create edit (re)?generate',
);
const COMMAND_PARAMETER = /action|^(act|do|op|cmd|command|method|_method|task|mode)$|function/i;
/** Analytics name an event, and only a request that changes something needs a token against forgery. */
const ACTION_PARAMETER = /^(event|ev)$|sesskey|nonce|csrf|xsrf/i;
const namesApi = hasWordOf('api ajax rpc graphql');
const namesAdvert = hasWordOf(
  'ads? adverts? adserver doubleclick vast vmap preroll midroll thumbs? thumbnails? sprites? storyboards?',
);

function parametersOf({ searchParams }: URL): [name: string, value: string][] {
  const parameters: [string, string][] = [];
  // In Firefox a content script cannot iterate over search parameters.
  searchParams.forEach((value, name) => void parameters.push([name, value]));
  return parameters;
}

/** Whether requesting a URL may do something, rather than only return a file. */
export function mayBeAction(url: URL): boolean {
  const hasCommand = parametersOf(url).some(
    ([name, value]) =>
      (COMMAND_PARAMETER.test(name) && namesVerb(value)) ||
      ACTION_PARAMETER.test(name) ||
      (namesVerb(name) && !/start|translate|select|order|rate/i.test(name)) ||
      [name, value].filter(isShortName).some(namesChange),
  );
  const segments = url.pathname.split('/');
  // A caption file may have any title, such as `how-to-save.vtt`, and lie in a folder such as `post`.
  if (hasCaptionExtension(url.href)) return hasCommand || segments.slice(0, -1).filter(isShortName).some(namesChange);
  return hasCommand || segments.filter(isShortName).some((segment) => namesAction(segment) || namesChange(segment));
}

/** Words that name a part or a form of a caption file. */
const namesPart = hasWordOf(
  'json xml txt text raw content stream file files data download export get list latest current default full lines words original auto',
);

/** No list has every verb. But in `/captions/4/pin`, a plain word after a caption's id says what to do with it. */
function endsInCommand({ pathname }: URL): boolean {
  const [last = '', before = '', ...rest] = pathname.split('/').filter(Boolean).reverse();
  const isPlainWord =
    /^[a-z]{3,}$/i.test(last) &&
    primaryLanguage(languageTag(last) ?? '').length !== 2 &&
    ![namesPart, namesCaptions, namesChapters].some((names) => names(last));
  return isPlainWord && /\d/.test(before) && rest.some(namesCaptions);
}

/** A long name is a title or an id, in which a verb means nothing. */
function isShortName(name: string): boolean {
  return name.length <= 32 && wordsOfName(name).length <= 4;
}

/** Returns undefined for a request that cannot have fetched captions. */
export function judgeDownload(timing: Timing, pageOrigin: string): Omit<Download, 'at'> | undefined {
  const { name, contentType = '', responseStatus = 0, decodedBodySize = 0 } = timing;
  const url = name.length <= MAX_URL_LENGTH && /^https?:/.test(name) ? urlOf(name) : undefined;
  if (!url || ![0, 200, 304].includes(responseStatus) || OTHER_FILE.test(url.pathname)) return undefined;
  if (namesAdvert(url.hostname + url.pathname)) return undefined;
  const parameters = parametersOf(url);
  const names = [url.pathname, ...parameters.flat().filter((text) => text.length <= 60)].join(' ');
  const isCaptionFile = hasCaptionExtension(name) || CAPTION_TYPE.test(contentType);
  const isLikely = isCaptionFile || namesCaptions(names) || namesChapters(names);
  if (!isLikely && (!DATA_TYPE.test(contentType) || decodedBodySize > MAX_UNLIKELY_BYTES)) return undefined;
  // An action is answered with little more than "OK". The size is 0 if the browser withholds it.
  if (!isCaptionFile && decodedBodySize > 0 && decodedBodySize < MIN_DATA_BYTES) return undefined;
  const isStaticFile =
    DATA_FILE.test(url.pathname) &&
    !namesApi(url.hostname + url.pathname) &&
    parametersOf(shareable(url)).every(([parameter]) => INERT_PARAMETER.test(parameter));
  const isCacheOnly = !(isLikely || isStaticFile) || mayBeAction(url) || (!isCaptionFile && endsInCommand(url));
  // The browser lets a page read its cache only for its own origin.
  return isCacheOnly && url.origin !== pageOrigin ? undefined : { url: name, isLikely, isCacheOnly };
}

/** The language that a URL names, as in `talk.de.vtt`, `/en_US/1.vtt` or `?lang=fr`. Empty if it names none. */
export function languageOfUrl(href: string): string {
  const url = urlOf(href);
  if (!url) return '';
  const stated = parametersOf(url).findLast(([name]) => /^(t?lang|srclang|language|locale|lan)(_?code)?$/i.test(name));
  const [file = '', folder = ''] = url.pathname.split('/').reverse();
  const suffix = /(?:^|[._-])([a-z]{2}(?:[-_](?:[A-Z]{2}|Han[st]))?|[a-z]{3})(?:\.\w{3,6})?$/.exec(
    file.replace(/\.\w{3,6}$/, ''),
  )?.[1];
  const tags = [stated?.[1], suffix, /^[a-z]{2}([-_][A-Z]{2})?$/.exec(folder)?.[0]].map(languageTag);
  // Many words of three letters are the codes of rare languages. The well-known ones have a code of two letters too.
  return tags.find((tag) => tag && primaryLanguage(tag).length === 2 && languageName(tag, 'en')) ?? '';
}
