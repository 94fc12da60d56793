import { isUnspaced } from './plain-text';

/** Accents, Hebrew and Arabic vowel points, and invisible characters. Indic vowel signs are letters, so they stay. */
const IGNORED = /(?![\u3099\u309a])(?=\p{Script=Inherited}|\p{Script=Hebrew})\p{M}|\p{Cf}|\u0640/gu;
const PLAIN_ASCII = /^[ -~\n]*$/;
const EXTRA_SPACE = /^\s|\s\s/;

/** Characters that readers take for the same but Unicode's decomposition does not unify, with their plain form. */
const LOOKALIKES = new Map(
  Object.entries({
    "'": '‘’‚‛ʼ′',
    '"': '“”„‟«»',
    '-': '‐–—−',
    ae: 'æ',
    oe: 'œ',
    o: 'ø',
    l: 'ł',
    d: 'đ',
    i: 'ı',
  }).flatMap(([plain, variants]) => [...variants].map((variant) => [variant, plain] as const)),
);

interface Folding {
  text: string;
  /** The character's script allows a line break anywhere, so a space beside the character means nothing. */
  isUnspaced: boolean;
}

const foldingCache = new Map<number, Folding>();

function foldCharacter(codePoint: number): Folding {
  let folding = foldingCache.get(codePoint);
  if (!folding) {
    const character = String.fromCodePoint(codePoint);
    // Going through upper case turns ß into ss and the final sigma into σ.
    const bare = character.normalize('NFKD').replace(IGNORED, '').toLowerCase().toUpperCase().toLowerCase();
    const text = [...bare].map((part) => LOOKALIKES.get(part) ?? (/\s/.test(part) ? ' ' : part)).join('');
    folding = { text, isUnspaced: isUnspaced(character) };
    foldingCache.set(codePoint, folding);
  }
  return folding;
}

/** Whether `fold` leaves every character at its offset. */
export function foldsInPlace(text: string): boolean {
  return PLAIN_ASCII.test(text) && !EXTRA_SPACE.test(text);
}

/**
 * Returns the form in which texts are compared: no case, no accents, straight quotes, single spaces. For each code unit
 * of the result, `onUnit` receives the offset in `text` of the character that it came from.
 */
export function fold(text: string, onUnit?: (offset: number) => void): string {
  if (!onUnit && foldsInPlace(text)) return text.toLowerCase().replaceAll('\n', ' ');
  const parts: string[] = [];
  let skipsSpace = true;
  let pendingSpaceAt = -1;
  const append = (units: string, offset: number): void => {
    parts.push(units);
    if (onUnit) for (let unit = 0; unit < units.length; unit++) onUnit(offset);
  };
  for (let at = 0; at < text.length; ) {
    const codePoint = text.codePointAt(at) ?? 0;
    const folding = foldCharacter(codePoint);
    if (folding.text === ' ') {
      if (!skipsSpace) pendingSpaceAt = at;
      skipsSpace = true;
    } else if (folding.text) {
      if (pendingSpaceAt >= 0 && !folding.isUnspaced) append(' ', pendingSpaceAt);
      append(folding.text, at);
      pendingSpaceAt = -1;
      skipsSpace = folding.isUnspaced;
    }
    at += codePoint > 0xffff ? 2 : 1;
  }
  if (pendingSpaceAt >= 0) append(' ', pendingSpaceAt);
  return parts.join('');
}

/** Returns the offset past the character at `offset` and any accents that follow it. */
export function endOfCharacter(text: string, offset: number): number {
  let end = offset;
  for (let codePoint = text.codePointAt(end); codePoint !== undefined; codePoint = text.codePointAt(end)) {
    if (end > offset && foldCharacter(codePoint).text) break;
    end += codePoint > 0xffff ? 2 : 1;
  }
  return end;
}
