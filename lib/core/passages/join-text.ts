const CHINESE_OR_JAPANESE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\u3000-\u303f\u30fc\uff00-\uff60]/u;

/** Returns the separator between two parts of running text: a space, except within Chinese and Japanese. */
export function gapBetween(before: string, after: string): string {
  return CHINESE_OR_JAPANESE.test(before.slice(-1)) && CHINESE_OR_JAPANESE.test(after.charAt(0)) ? '' : ' ';
}

export function joinText(parts: readonly string[]): string {
  return parts.map((part, index) => (index > 0 ? gapBetween(parts[index - 1] ?? '', part) : '') + part).join('');
}

/** Joins the texts of cues into running text, without their line breaks. */
export function runningText(texts: readonly string[]): string {
  return joinText(texts.flatMap((text) => text.split('\n')));
}
