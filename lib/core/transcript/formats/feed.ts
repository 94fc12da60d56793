/**
 * Reads what a podcast's RSS or Atom feed has for one episode: links to transcripts and chapters, or chapters inline.
 */

import type { XmlElement } from '@rgrove/parse-xml';
import { namesSameFile } from '@/lib/core/urls/file-name';
import { numberOf } from '@/lib/core/util/untrusted';
import { endAtNextStart } from '../cue-times';
import { languageTag } from '../language';
import type { Cue, LinkedTrack } from '../model';
import { oneLine, plainCue } from '../plain-text';
import { refuse } from '../refuse';
import { clockSeconds } from '../syntax/timing';
import { attributesOf, childElements, localName, parseDocument, rootName } from '../syntax/xml';
import type { FormatReader } from './reader';

const READABLE_TYPE = /vtt|srt|subrip|json|ttml|plain/i;

function childrenCalled(parent: XmlElement, ...names: string[]): XmlElement[] {
  return childElements(parent).filter(({ name }) => names.includes(localName(name)));
}

/** The enclosure, and the alternatives to it in Media RSS and in the podcast namespace. */
function mediaUrlsOf(item: XmlElement): string[] {
  return childrenCalled(item, 'enclosure', 'content', 'link', 'alternateEnclosure', 'source', 'group').flatMap(
    (child) => {
      const { url, uri, href } = attributesOf(child);
      return [url ?? uri ?? href ?? '', ...mediaUrlsOf(child)];
    },
  );
}

function linksOf(item: XmlElement, feedLanguage: string): LinkedTrack[] {
  return childrenCalled(item, 'transcript', 'subTitle', 'chapters').flatMap((element) => {
    const { href, url = href, type = 'text/vtt', lang, language = lang ?? feedLanguage } = attributesOf(element);
    if (!url || !READABLE_TYPE.test(type)) return [];
    const isChapters = localName(element.name) === 'chapters';
    return { url, label: '', language: languageTag(language) ?? '', ...(isChapters && { isChapters }) };
  });
}

/** Podlove Simple Chapters. */
function inlineChaptersOf(item: XmlElement): Cue[] {
  const chapters = childrenCalled(item, 'chapters')
    .flatMap(childElements)
    .flatMap((chapter) => {
      const { start = '', title = '' } = attributesOf(chapter);
      const seconds = numberOf(clockSeconds(start));
      return (seconds !== undefined && plainCue({ start: seconds, end: Infinity }, title)) || [];
    });
  endAtNextStart(chapters);
  return chapters;
}

export const feed: FormatReader = {
  detect: (text) => ['rss', 'feed'].includes(rootName(text) ?? ''),
  parse(text, _collector, { media }) {
    const root = parseDocument(text, 'item');
    const [channel = root] = childrenCalled(root, 'channel');
    const [item, ...others] = childrenCalled(channel, 'item', 'entry').filter((candidate) =>
      mediaUrlsOf(candidate).some((url) => namesSameFile(url, media?.url ?? '')),
    );
    if (!item || others.length > 0) return refuse('unknownFormat');
    const title = oneLine(childrenCalled(item, 'title')[0]?.text ?? '');
    return {
      format: 'podcast-feed',
      cues: [],
      links: linksOf(item, childrenCalled(channel, 'language')[0]?.text.trim() ?? ''),
      chapters: inlineChaptersOf(item),
      matchesMedia: true,
      ...(title && { metadata: { Title: title } }),
    };
  },
};
