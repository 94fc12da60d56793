/** Reads JSON of no known format, by the shape of its lists. */

import { Collector } from '@/lib/core/transcript/collector';
import type { Parsed, ReadHints } from '@/lib/core/transcript/formats/reader';
import { groupBy } from '@/lib/core/util/group-by';
import { primaryLanguage } from '@/lib/core/util/languages';
import { fieldsOf } from '@/lib/core/util/untrusted';
import type { JsonSource } from '../source';
import { captionLinksOf, isAboutOtherMedia, namesOneRecording, recordOfMedia, titleOfRecord } from './media-record';
import { readList } from './read-list';
import { type JudgedList, judgeList, type TimedList, timedListsOf } from './timed-list';

/** What a document holds, before any cue is read. */
export interface Survey {
  /** The transcript to read, and those in other languages. */
  speech: JudgedList[];
  chapters: JudgedList | undefined;
  /** For a document that a page has downloaded: what it says of the playing media. */
  about: Pick<Parsed, 'links' | 'metadata' | 'matchesMedia'>;
}

const isOfWords = ({ path }: TimedList): boolean => /words?$|tokens$/i.test(path);
const sizeOf = ({ parts }: TimedList): number => parts.reduce((size, { length }) => size + length, 0);

/** The best list comes first: one in a wanted language, then one of phrases rather than words, then the longest. */
function inOrderOfChoice(lists: readonly JudgedList[], { language, userLanguages = [] }: ReadHints): JudgedList[] {
  const wanted = [language ?? '', ...userLanguages].filter(Boolean);
  const rankOf = (list: JudgedList): number => {
    const exact = wanted.indexOf(list.language ?? '');
    const near = wanted.map(primaryLanguage).indexOf(primaryLanguage(list.language ?? ''));
    return exact === 0 ? -1 : near < 0 ? wanted.length : near;
  };
  return lists.toSorted(
    (a, b) => rankOf(a) - rankOf(b) || Number(isOfWords(a)) - Number(isOfWords(b)) || sizeOf(b) - sizeOf(a),
  );
}

/** Lists at one path that each start again, in one language, are the transcripts of several recordings. */
function withoutCatalogues(lists: readonly JudgedList[]): JudgedList[] {
  const groups = groupBy(lists, ({ path, language }) => `${path} ${language}`);
  return [...groups.values()].flatMap((group) => (group.length === 1 ? group : []));
}

export function surveyByShape({ document, hints }: JsonSource): Survey {
  const record = hints.foundAt ? recordOfMedia(document, hints.media?.url) : undefined;
  if (hints.foundAt && !record && isAboutOtherMedia(document, hints.media?.url))
    return { speech: [], chapters: undefined, about: {} };
  const judged = timedListsOf(record ?? document).flatMap((list) => judgeList(list, hints) ?? []);
  const lists = inOrderOfChoice(hints.foundAt ? withoutCatalogues(judged) : judged, hints);
  // Before a player has its source, the configuration of a single recording can only be meant for it.
  const isConfiguration = hints.foundAt && !hints.media?.url && namesOneRecording(document);
  const title = (record ?? isConfiguration) && titleOfRecord(record ?? fieldsOf(document));
  return {
    speech: lists.filter(({ kind }) => kind === 'speech'),
    chapters: lists.find(({ kind }) => kind === 'chapters'),
    about: {
      ...(hints.foundAt && { links: captionLinksOf(record ?? document) }),
      ...(record && { matchesMedia: true }),
      ...(title && { metadata: { Title: title } }),
    },
  };
}

export function readByShape(source: JsonSource, { speech, chapters, about }: Survey): Parsed | undefined {
  const [list, ...others] = speech;
  if (!list && !chapters && !about.links?.length && !about.metadata) return undefined;
  const otherLanguages = [...new Set(others.flatMap(({ language }) => language ?? []))].filter(
    (language) => language !== list?.language,
  );
  const rivals = others.filter((other) => other.language === list?.language && !isOfWords(other));
  if (rivals.length > 0) source.collector.warn('severalLists', rivals.length + 1);
  return {
    format: 'json',
    language: list?.language,
    cues: list ? readList(list, source, source.collector) : [],
    chapters: chapters && readList(chapters, source, new Collector()),
    ...(otherLanguages.length > 0 && { otherLanguages }),
    ...about,
  };
}
