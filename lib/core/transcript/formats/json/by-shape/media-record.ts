/** Reads a player's configuration: the record that names the media's file, with its title and its caption files. */

import { namesCaptions, namesOtherText } from '@/lib/core/transcript/likeness/names';
import type { LinkedTrack } from '@/lib/core/transcript/model';
import { hasCaptionExtension, isMediaFileUrl, namesSameFile, stemOf } from '@/lib/core/urls/file-name';
import { type Fields, fieldsOf, labelOf, stringOf, urlOf } from '@/lib/core/util/untrusted';
import { languageOf, visitLists } from './lists';

const TITLE_KEYS = ['title', 'name'];
const LABEL_KEYS = /^(label|title|name|text|display_?name|lan_?doc)$/i;
const MAX_LINKS = 100;

/** The objects from the document's root down to the one that holds the media's URL. Empty if there is none. */
function recordsAround(value: unknown, mediaUrl: string): Fields[] | undefined {
  if (typeof value === 'string') return namesSameFile(value, mediaUrl) ? [] : undefined;
  for (const inner of Object.values(fieldsOf(value))) {
    const records = recordsAround(inner, mediaUrl);
    if (records) return [fieldsOf(value), ...records];
  }
  return undefined;
}

function linkOf(item: unknown, path: string): LinkedTrack | undefined {
  const fields = fieldsOf(item);
  const texts = Object.entries(fields).filter((entry): entry is [string, string] => typeof entry[1] === 'string');
  const isUrl = (text: string): boolean => /^(https?:)?\/\S+$/.test(text);
  const url =
    texts.find(([, text]) => hasCaptionExtension(text))?.[1] ??
    texts.find(([key, text]) => isUrl(text) && namesCaptions(`${path.split('/').at(-1)} ${key}`))?.[1];
  if (!url || namesOtherText(`${path.split('/').at(-1)} ${stringOf(fields.kind)}`)) return undefined;
  return { url, label: labelOf(texts.find(([key]) => LABEL_KEYS.test(key))?.[1]), language: languageOf(fields) ?? '' };
}

/** Each list of caption files within a value. */
function linkListsIn(value: unknown): LinkedTrack[][] {
  const lists: LinkedTrack[][] = [];
  visitLists(value, ({ path, items }) => {
    const links = items.slice(0, MAX_LINKS).flatMap((item) => linkOf(item, path) ?? []);
    if (links.length > 0) lists.push(links);
    return links.length > 0;
  });
  return lists;
}

/** Several files that are not told apart by language are a catalogue of several recordings. */
function isOfOneRecording(links: readonly LinkedTrack[]): boolean {
  return links.length === 1 || new Set(links.map(({ language }) => language)).size > links.length / 2;
}

/**
 * Narrows a document to the part about the playing media: the outermost object around the media's URL that is not
 * shared with other media. Returns undefined if the document does not name the media.
 */
export function recordOfMedia(document: unknown, mediaUrl = ''): Fields | undefined {
  const records = mediaUrl ? recordsAround(document, mediaUrl) : undefined;
  // The items of a playlist have titles, and the sources of one recording do not.
  const playlistAt = records?.findLastIndex(
    (record) => Array.isArray(record) && record.filter(isOwnRecording).length > 1,
  );
  return records?.[(playlistAt ?? -1) + 1];
}

function* mediaUrlsIn(value: unknown): Generator<string> {
  if (typeof value === 'string' && isMediaFileUrl(value)) yield value;
  for (const inner of Object.values(fieldsOf(value))) yield* mediaUrlsIn(inner);
}

/** Whether a document names media files, and none that is a version of the playing file. */
export function isAboutOtherMedia(document: unknown, mediaUrl = ''): boolean {
  const stems = isMediaFileUrl(mediaUrl)
    ? [...mediaUrlsIn(document)].map((url) => stemOf(urlOf(url, mediaUrl)?.href ?? ''))
    : [];
  return stems.length > 0 && !stems.includes(stemOf(mediaUrl));
}

/** Whether a document as a whole is the record of a media file, and not a playlist. */
export function namesOneRecording(document: unknown): boolean {
  const [url] = mediaUrlsIn(document);
  return recordOfMedia(document, url) === document;
}

function isOwnRecording(item: unknown): boolean {
  const fields = fieldsOf(item);
  const isSource = ['mimeType', 'mimetype', 'mime', 'size', 'res', 'quality', 'bitrate'].some((key) => key in fields);
  return !isSource && Object.keys(fields).some((key) => key === 'title' || key === 'tracks' || namesCaptions(key));
}

export function titleOfRecord(record: Fields): string {
  const holders = [record, fieldsOf(record.metadata), fieldsOf(record.meta)];
  return TITLE_KEYS.flatMap((key) => holders.map((holder) => labelOf(holder[key]))).find(Boolean) ?? '';
}

/** The caption files that a document lists, if they are all for one recording. */
export function captionLinksOf(document: unknown): LinkedTrack[] {
  const [links = [], ...others] = linkListsIn(document);
  return others.length === 0 && isOfOneRecording(links) ? links : [];
}
