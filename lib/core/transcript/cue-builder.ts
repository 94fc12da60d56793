import type { Cue, Markup, MarkupTag, Span, Word } from './model';
import { hasText, tidy } from './plain-text';

type Styled = Exclude<Markup, string>;

/** Takes the pieces of a cue in reading order, and keeps its text, markup and words in agreement. */
export class CueBuilder {
  private text = '';
  /** White space that waits for more text, so that it collapses across tags. */
  private gap = '';
  private readonly markup: Markup[] = [];
  private readonly openStyles: Styled[] = [];
  /** How many of the open styles are in the tree. A style joins it with its first text, so none is empty. */
  private attached = 0;
  private openReadings = 0;
  private readonly speakers = new Set<string>();
  private readonly stamps: WordStamp[] = [];

  open(tag: MarkupTag, language?: string): void {
    this.openStyles.push(language ? { tag, language, children: [] } : { tag, children: [] });
    if (tag === 'rt') this.openReadings++;
  }

  close(): void {
    if (this.openStyles.pop()?.tag === 'rt') this.openReadings--;
    this.attached = Math.min(this.attached, this.openStyles.length);
  }

  within(tags: readonly MarkupTag[], writeInside: () => void): void {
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

  write(piece: string): void {
    const body = tidy(piece);
    if (this.openReadings > 0) {
      if (body) this.appendStyled(body);
      return;
    }
    const lead = body ? piece.indexOf(body.charAt(0)) : piece.length;
    this.widenGap(piece.slice(0, lead));
    if (!body) return;
    if (this.text && this.gap) {
      this.append(this.gap);
      this.text += this.gap;
    }
    this.appendStyled(body);
    this.text += body;
    this.gap = '';
    this.widenGap(piece.slice(piece.lastIndexOf(body.slice(-1)) + 1));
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
    for (const style of this.openStyles.slice(this.attached)) {
      this.append(style);
      this.attached++;
    }
    this.append(text);
  }

  private append(node: Markup): void {
    const siblings = this.openStyles[this.attached - 1]?.children ?? this.markup;
    const last = siblings.at(-1);
    if (typeof node === 'string' && typeof last === 'string') siblings[siblings.length - 1] = last + node;
    else siblings.push(node);
  }
}

/** The text from `offset` on is spoken from `start` until `end` or the next stamp. */
export type WordStamp = Span & { offset: number };

/** Times are held in order and inside the cue, whatever the file says. */
export function wordsOf(cue: Cue, stamps: readonly WordStamp[]): Word[] {
  const words: Word[] = [];
  let previous: Word | undefined;
  for (let index = -1; index < stamps.length; index++) {
    const stamp = index < 0 ? { start: cue.start, end: Infinity, offset: 0 } : (stamps[index] as WordStamp);
    const text = cue.text.slice(stamp.offset, stamps[index + 1]?.offset).trim();
    // A stamp with no text after it says when the word before it ends.
    if (!text && previous && stamp.start > previous.start) previous.end = Math.min(previous.end, stamp.start);
    if (!text) continue;
    const start = Math.max(previous?.start ?? cue.start, Math.min(stamp.start, cue.end));
    if (previous) previous.end = Math.min(previous.end, start);
    previous = { start, end: Math.max(start, Math.min(stamp.end, cue.end)), text };
    words.push(previous);
  }
  return words;
}
