import type { Cue, Span } from './model';

const UNTIDY_SPACE = /[\t\f\r]| [ \n]|\n[ \n]|^[ \n]|[ \n]$/;
const VISIBLE = /[^\s\u200b-\u200f\u2060]/;

/** One space between words, one break between lines, neither at the ends. No-break spaces stay. */
export function tidy(text: string): string {
  if (!UNTIDY_SPACE.test(text)) return text;
  return text.replace(/[ \t\f\r\n]+/g, (gap: string, at: number) => {
    if (at === 0 || at + gap.length === text.length) return '';
    return gap.includes('\n') ? '\n' : ' ';
  });
}

export function hasText(text: string): boolean {
  return VISIBLE.test(text);
}

export function plainCue({ start, end }: Span, text: string): Cue | undefined {
  return hasText(text) ? { start, end, text: tidy(text) } : undefined;
}

export function oneLine(text: string): string {
  return tidy(text).replaceAll('\n', ' ');
}
