/** Reads the videos and episodes that a page describes with schema.org's vocabulary. */

import { secondsIn } from '@/lib/core/transcript/formats/json/by-shape/times';
import { asList } from '@/lib/core/transcript/formats/json/iiif-values';
import { languageTag } from '@/lib/core/transcript/language';
import { isMediaFileUrl, namesSameFile, stemOf } from '@/lib/core/urls/file-name';
import { dig, type Fields, fieldsOf, labelOf, parseJson, stringOf, urlOf } from '@/lib/core/util/untrusted';
import type { DeclaredMedia, Lead } from './lead';

const MEDIA_TYPE = /(Video|Audio|Media)Object$|Episode$|^(Movie|MusicRecording)$/;
/** The keys under which an episode or a film has its files. */
const FILE_KEYS = ['associatedMedia', 'encoding', 'audio', 'video'];
const MAX_ITEMS = 100;
const MAX_DEPTH = 8;
/** Sites also put a one-line summary under `transcript`. */
const MIN_TRANSCRIPT_LENGTH = 40;

const isMedia = (fields: Fields): boolean => asList(fields['@type']).some((type) => MEDIA_TYPE.test(stringOf(type)));

const ENTITIES: Partial<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: ' ' };

/** Publishing systems escape their titles for HTML even here. They write only these entities, and numeric ones. */
function titleOf(value: unknown): string {
  return labelOf(value).replace(/&(?:#(\d{2,5}|x[\da-f]{2,4})|(\w+));/gi, (entity, code, name) =>
    code ? String.fromCodePoint(Number(`0${code}`)) : (ENTITIES[name] ?? entity),
  );
}

function webUrl(value: unknown, base: string): string | undefined {
  const url = /^\S+$/.test(stringOf(value)) ? urlOf(value, base) : undefined;
  return url && /^https?:$/.test(url.protocol) ? url.href : undefined;
}

/** A caption file is given as a URL, or as an object with a URL, a name and a language. */
function leadOf(value: unknown, base: string): Lead[] {
  const { contentUrl, url, name, inLanguage } = fieldsOf(value);
  const reference = stringOf(contentUrl ?? url ?? value);
  const href = /[./]\w/.test(reference) ? webUrl(reference, base) : undefined;
  const language = languageTag(dig(inLanguage, 'alternateName') ?? inLanguage) ?? '';
  return href ? [{ url: href, label: labelOf(name), language, origin: 'page' }] : [];
}

function declaredOf(item: Fields, base: string): DeclaredMedia {
  const parts = [item, ...FILE_KEYS.flatMap((key) => asList(item[key]).map(fieldsOf))];
  const all = (...keys: string[]): unknown[] => parts.flatMap((part) => keys.flatMap((key) => asList(part[key])));
  const texts = all('transcript').map((transcript) => stringOf(dig(transcript, 'text') ?? transcript));
  return {
    urls: all('contentUrl', 'embedUrl', 'embedURL').flatMap((url) => webUrl(url, base) ?? []),
    title: titleOf(all('name', 'headline')[0]),
    duration: secondsIn(all('duration')[0], 1) || undefined,
    leads: all('caption', 'transcript').flatMap((value) => leadOf(value, base)),
    transcript: texts.find((text) => text.length >= MIN_TRANSCRIPT_LENGTH && !webUrl(text, base)) ?? '',
    chapters: all('hasPart').map((clip) => ({
      start: secondsIn(dig(clip, 'startOffset'), 1),
      title: titleOf(dig(clip, 'name')),
    })),
  };
}

function mediaIn(value: unknown, depth: number): Fields[] {
  if (depth > MAX_DEPTH || typeof value !== 'object') return [];
  const fields = fieldsOf(value);
  return isMedia(fields) ? [fields] : Object.values(fields).flatMap((inner) => mediaIn(inner, depth + 1));
}

/** `scripts` are the texts of a page's JSON-LD scripts, and `base` is the page's URL. */
export function declaredMediaOf(scripts: readonly string[], base: string): DeclaredMedia[] {
  // Sites put raw line breaks into their strings, and search engines accept them.
  const documents = scripts.map((text) => parseJson(text) ?? parseJson(text.replace(/[\n\r\t]/g, ' ')));
  return mediaIn(documents, 0)
    .slice(0, MAX_ITEMS)
    .map((item) => declaredOf(item, base));
}

interface Playing {
  /** The URLs of the player's file, stream or embed. */
  urls: readonly string[];
  duration: number | null;
  /** The page has no other player. */
  isAlone: boolean;
}

/** The item that describes a player's media: the one that names its URL, or else the only one that may be meant. */
export function declaredFor(
  items: readonly DeclaredMedia[],
  { urls, duration, isAlone }: Playing,
): DeclaredMedia | undefined {
  const named = items.find((item) => item.urls.some((reference) => urls.some((url) => namesSameFile(reference, url))));
  if (named || !isAlone) return named;
  const ownFiles = urls.filter(isMediaFileUrl).map(stemOf);
  // An item that names another file is about other media, such as the episode before this one.
  const namesOtherFile = (item: DeclaredMedia): boolean => {
    const files = item.urls.filter(isMediaFileUrl).map(stemOf);
    return ownFiles.length > 0 && files.length > 0 && !files.some((file) => ownFiles.includes(file));
  };
  const [only, ...others] = items.filter((item) =>
    item.duration && duration ? Math.abs(item.duration - duration) <= Math.max(2, duration / 100) : items.length === 1,
  );
  return only && others.length === 0 && !namesOtherFile(only) ? only : undefined;
}
