const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\u3000-\u303f\u30fc\uff00-\uff60]/u;

/** What goes between two pieces of running text: a space, except within Chinese and Japanese. */
export function gapBetween(before: string, after: string): string {
  return UNSPACED.test(before.slice(-1)) && UNSPACED.test(after.charAt(0)) ? '' : ' ';
}

export function joinText(pieces: readonly string[]): string {
  return pieces.map((piece, index) => (index > 0 ? gapBetween(pieces[index - 1] ?? '', piece) : '') + piece).join('');
}

/** Cues as running text, with their line breaks gone. */
export function runningText(texts: readonly string[]): string {
  return joinText(texts.flatMap((text) => text.split('\n')));
}
