import { decodeHTML } from 'entities/decode';
import { LIMITS } from '@/lib/core/util/limits';
import { CueBuilder, type WordStamp, wordsOf } from './cue-builder';
import { type Cue, isMarkupTag, type Span } from './model';
import { hasText, plainCue } from './plain-text';
import { refuse } from './refuse';
import { USUAL_VTT_TIME, usualSeconds, vttTimestamp } from './syntax/timing';

/** Single-spaced words with no tags but timestamps, as recognisers write them. These skip the slower builder. */
const KARAOKE = new RegExp(`^(?:(?:<${USUAL_VTT_TIME}>)?[^<&\\s]+(?:[ \\n](?!$)|$))+$`);
const MAX_KARAOKE_LENGTH = 2000;
const STAMP_LENGTH = '<00:00:00.000>'.length;

/**
 * Parses one WebVTT cue payload by the standard's rules. Returns undefined for a cue without text.
 * @throws Failure `tooDeep` for tags nested past the limit.
 */
export function cueFrom(span: Span, vttText: string): Cue | undefined {
  if (!vttText.includes('<')) return plainCue(span, decodeEntities(vttText));
  if (vttText.length < MAX_KARAOKE_LENGTH && KARAOKE.test(vttText)) return karaokeCue(span, vttText);
  const builder = new CueBuilder();
  const openTags: string[] = [];
  for (let at = 0; at < vttText.length; ) {
    const tagStart = indexOrEnd(vttText, '<', at);
    const tagEnd = indexOrEnd(vttText, '>', tagStart);
    if (tagStart > at) builder.write(decodeEntities(vttText.slice(at, tagStart)));
    const tag = vttText.slice(tagStart + 1, tagEnd);
    if (tag.startsWith('/')) closeTag(tag.slice(1), openTags, builder);
    else if (tag) openTag(tag, openTags, builder);
    at = tagEnd + 1;
  }
  return builder.finish(span);
}

function karaokeCue({ start, end }: Span, vttText: string): Cue | undefined {
  const stamps: WordStamp[] = [];
  let text = '';
  let at = 0;
  for (let tag = vttText.indexOf('<'); tag >= 0; tag = vttText.indexOf('<', at)) {
    text += vttText.slice(at, tag);
    stamps.push({ start: usualSeconds(vttText, tag + 1), end: Infinity, offset: text.length });
    at = tag + STAMP_LENGTH;
  }
  const cue: Cue = { start, end, text: text + vttText.slice(at) };
  cue.words = wordsOf(cue, stamps);
  return hasText(cue.text) ? cue : undefined;
}

function openTag(tag: string, openTags: string[], builder: CueBuilder): void {
  const time = vttTimestamp(tag);
  if (time !== undefined) {
    builder.stamp(time);
    return;
  }
  const name = tag.slice(0, searchOrEnd(tag, /[. \t\n\f]/));
  const isKnown = name === 'rt' ? openTags.at(-1) === 'ruby' : name === 'c' || name === 'v' || isMarkupTag(name);
  if (!isKnown) return;
  openTags.push(name);
  if (openTags.length > LIMITS.nesting) refuse('tooDeep');
  if (name === 'v') builder.voice(annotation(tag));
  else if (isMarkupTag(name)) builder.open(name, name === 'lang' ? annotation(tag) : undefined);
}

/** An end tag counts only for the innermost open tag, except that `</ruby>` also ends its `<rt>`. */
function closeTag(name: string, openTags: string[], builder: CueBuilder): void {
  if (name === 'ruby' && openTags.at(-1) === 'rt') closeTag('rt', openTags, builder);
  if (openTags.at(-1) !== name) return;
  openTags.pop();
  if (isMarkupTag(name)) builder.close();
}

/** Returns what follows a tag's name and classes: the "Ada" of `<v.loud Ada>`. */
function annotation(tag: string): string {
  const raw = tag.slice(searchOrEnd(tag, /[ \t\n\f]/));
  return decodeEntities(raw).replace(/\s+/g, ' ').trim();
}

function decodeEntities(text: string): string {
  return text.includes('&') ? decodeHTML(text) : text;
}

function indexOrEnd(text: string, needle: string, from: number): number {
  const index = text.indexOf(needle, from);
  return index < 0 ? text.length : index;
}

function searchOrEnd(text: string, pattern: RegExp): number {
  const index = text.search(pattern);
  return index < 0 ? text.length : index;
}
