import { clamp } from '@/lib/core/util/numbers';
import type { Cue, Markup, MarkupTag, Span, Word } from './model';
import { hasText, tidy } from './plain-text';

type Styled = Exclude<Markup, string>;

/** The text from `offset` on is spoken from `start` until `end` or the next stamp. */
export type WordStamp = Span & { offset: number };

/** Receives the text and tags of a cue in reading order, and builds matching `text`, `markup` and `words`. */
export class CueBuilder {
  private text = '';
  /** White space that is held back until more text comes, so that it collapses across tags. */
  private gap = '';
  private readonly markup: Markup[] = [];
  private readonly openStyles: Styled[] = [];
  /** How many of the open styles are in the tree. A style is attached with its first text, so none is empty. */
  private attachedCount = 0;
  /** How many `<rt>` tags are open. Ruby annotations go into the markup, but not into the plain text. */
  private openAnnotations = 0;
  private readonly speakers = new Set<string>();
  private readonly stamps: WordStamp[] = [];

  open(tag: MarkupTag, language?: string): void {
    this.openStyles.push(language ? { tag, language, children: [] } : { tag, children: [] });
    if (tag === 'rt') this.openAnnotations++;
  }

  close(): void {
    if (this.openStyles.pop()?.tag === 'rt') this.openAnnotations--;
    this.attachedCount = Math.min(this.attachedCount, this.openStyles.length);
  }

  withTags(tags: readonly MarkupTag[], writeInside: () => void): void {
    for (const tag of tags) this.open(tag);
    writeInside();
    for (const _ of tags) this.close();
  }

  voice(name: string): void {
    if (name) this.speakers.add(name);
  }

  /** The text from here on is spoken from `start` until `end` or the next stamp. */
  stamp(start: number, end = Infinity): void {
    this.stamps.push({ start, end, offset: this.text.length });
  }

  write(rawText: string): void {
    const body = tidy(rawText);
    if (this.openAnnotations > 0) {
      if (body) this.appendStyled(body);
      return;
    }
    const bodyStart = body ? rawText.indexOf(body.charAt(0)) : rawText.length;
    this.widenGap(rawText.slice(0, bodyStart));
    if (!body) return;
    if (this.text && this.gap) {
      this.append(this.gap);
      this.text += this.gap;
    }
    this.appendStyled(body);
    this.text += body;
    this.gap = '';
    this.widenGap(rawText.slice(rawText.lastIndexOf(body.slice(-1)) + 1));
  }

  finish({ start, end }: Span): Cue | undefined {
    if (!hasText(this.text)) return undefined;
    const cue: Cue = { start, end, text: this.text };
    if (this.markup.some((node) => typeof node !== 'string')) cue.markup = this.markup;
    if (this.speakers.size > 0) cue.speaker = [...this.speakers].join(', ');
    if (this.stamps.length > 0) cue.words = wordsOf(cue, this.stamps);
    return cue;
  }

  private widenGap(space: string): void {
    if (space.includes('\n')) this.gap = '\n';
    else if (space) this.gap ||= ' ';
  }

  private appendStyled(text: string): void {
    for (const style of this.openStyles.slice(this.attachedCount)) {
      this.append(style);
      this.attachedCount++;
    }
    this.append(text);
  }

  private append(node: Markup): void {
    const siblings = this.openStyles[this.attachedCount - 1]?.children ?? this.markup;
    const last = siblings.at(-1);
    if (typeof node === 'string' && typeof last === 'string') siblings[siblings.length - 1] = last + node;
    else siblings.push(node);
  }
}

/** Splits a cue's text into words at its stamps. Times are forced into order and into the cue's span. */
export function wordsOf(cue: Cue, stamps: readonly WordStamp[]): Word[] {
  const words: Word[] = [];
  let previous: Word | undefined;
  // Index -1 stands for the text before the first stamp.
  for (let index = -1; index < stamps.length; index++) {
    const stamp = index < 0 ? { start: cue.start, end: Infinity, offset: 0 } : (stamps[index] as WordStamp);
    const text = cue.text.slice(stamp.offset, stamps[index + 1]?.offset).trim();
    // A stamp with no text after it says when the word before it ends.
    if (!text && previous && stamp.start > previous.start) previous.end = Math.min(previous.end, stamp.start);
    if (!text) continue;
    const start = clamp(stamp.start, previous?.start ?? cue.start, cue.end);
    if (previous) previous.end = Math.min(previous.end, start);
    previous = { start, end: clamp(stamp.end, start, cue.end), text };
    words.push(previous);
  }
  return words;
}
