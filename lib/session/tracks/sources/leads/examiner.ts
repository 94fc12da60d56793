/** Reads leads, and keeps what their content proves them to be. */

import browser from 'webextension-polyfill';
import { languageOfUrl } from '@/lib/core/leads/download-kind';
import type { Lead } from '@/lib/core/leads/lead';
import type { ReadHints } from '@/lib/core/transcript/formats/reader';
import { languageTag } from '@/lib/core/transcript/language';
import { namesChapters, namesOtherText } from '@/lib/core/transcript/likeness/names';
import { readsAsSpeech, readsAsWords, SAMPLE_SIZE } from '@/lib/core/transcript/likeness/speech';
import type { Cue, Transcript } from '@/lib/core/transcript/model';
import { fileName } from '@/lib/core/urls/file-name';
import { primaryLanguage } from '@/lib/core/util/languages';
import { LIMITS } from '@/lib/core/util/limits';
import { swallow } from '@/lib/core/util/log';
import { shareOf } from '@/lib/core/util/numbers';
import { urlOf } from '@/lib/core/util/untrusted';
import type { Resource } from '@/lib/protocol/fetch';
import { parseBytes } from '@/lib/session/parsing/parse-bytes';
import { userLanguages } from '@/lib/storage/preferences/live';
import type { Lookups, Outcome } from '../lookups';

/** A lead whose content is a transcript, chapters, or a list of further leads. */
export interface Find {
  lead: Lead;
  transcript: Transcript;
  /** The URL after redirects, and whether the page could have read the file itself. */
  resource: Pick<Resource, 'url' | 'isHidden'>;
  /** The bytes, for reading them again in another encoding or language. */
  bytes: Uint8Array;
  hints: ReadHints;
  language: string;
}

/**
 * Formats that a file has only if it is meant as captions. Their cues need only be words, unlike a thumbnail list's.
 */
const CAPTION_FORMAT = /^(vtt|srt|sbv|ass|ssa|ttml|lrc|youtube-)/;
const DETECTED_LENGTH = 3000;
const MAX_KEPT_BYTES = 512 * 1024;

function isTranscript({ format, cues, untimed }: Transcript, { origin, url }: Lead): boolean {
  if (shareOf(cues.slice(0, SAMPLE_SIZE), ({ text }) => readsAsWords(text)) < 0.5) return false;
  // Any text file reads as an untimed transcript, so the page must have called it one.
  if (untimed) return origin === 'page' || origin === 'feed';
  // A metadata track may hold anything. The reader of JSON has already judged what it returns.
  if (origin === 'player' || format === 'txt') return readsAsSpeech(cues) && !namesOtherText(fileName(url));
  return !CAPTION_FORMAT.test(format) || !namesOtherText(fileName(url)) || readsAsSpeech(cues);
}

async function detectLanguage(cues: readonly Cue[]): Promise<string> {
  const text = cues
    .slice(0, SAMPLE_SIZE)
    .map((cue) => cue.text)
    .join(' ')
    .slice(0, DETECTED_LENGTH);
  const result = text ? await browser.i18n.detectLanguage(text).catch(swallow()) : undefined;
  return (result?.isReliable && languageTag(result.languages[0]?.language)) || '';
}

async function judge(lead: Lead, { bytes, ...resource }: Resource, media: ReadHints['media']): Promise<Find | null> {
  // The JSON reader recognises chapters by the words of their URL, which a feed's chapter link may lack.
  const foundAt = lead.isChapters ? new URL('chapters', lead.url).href : lead.url;
  const hints = { foundAt, media, language: lead.language || undefined, userLanguages: userLanguages.peek() };
  const parsed = await parseBytes(bytes, hints).catch(swallow());
  if (!parsed) return null;
  const isChapters = lead.isChapters || namesChapters(fileName(lead.url) + urlOf(lead.url)?.search);
  const cues = isTranscript(parsed, lead) && !(isChapters && parsed.untimed) ? parsed.cues : [];
  const transcript = isChapters && !parsed.chapters ? { ...parsed, cues: [], chapters: cues } : { ...parsed, cues };
  const detected = await detectLanguage(transcript.cues);
  const named = parsed.language || languageOfUrl(lead.url);
  // Two letters in a URL may be a site's language, or no language at all.
  const language =
    parsed.language || (detected && primaryLanguage(named) !== primaryLanguage(detected) ? detected : named);
  return { lead, transcript, resource, bytes, hints, language };
}

export class Examiner {
  /** The latest small files, so that judging one again, once the media's duration is known, needs no request. */
  readonly #fetched = new Map<string, Promise<Resource>>();

  constructor(private readonly lookups: Lookups) {}

  /** `scope` names the document and the moment of the request. The value is null for a lead that is of no use. */
  examine(lead: Lead, scope: string, fetch: () => Promise<Resource>, media: ReadHints['media']): Outcome<Find | null> {
    const fileKey = `${scope} ${lead.url}`;
    const key = `lead ${fileKey} ${lead.origin} ${media?.url} ${media?.duration === undefined}`;
    const { value, fault } = this.lookups.get(key, async () =>
      judge(lead, await this.#fetchOnce(fileKey, fetch), media),
    );
    return { value: fault ? null : value };
  }

  async #fetchOnce(key: string, fetch: () => Promise<Resource>): Promise<Resource> {
    const pending = this.#fetched.get(key) ?? fetch();
    this.#fetched.set(key, pending);
    for (const stale of [...this.#fetched.keys()].slice(0, -2 * LIMITS.examinedDownloads)) this.#fetched.delete(stale);
    const resource = await pending;
    if (resource.bytes.length > MAX_KEPT_BYTES) this.#fetched.delete(key);
    return resource;
  }
}
