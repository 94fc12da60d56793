import type { Cue, Markup } from './model';

/** Roll-up captions show at most four lines, so at most three are carried over. */
const MAX_CARRIED_LINES = 3;
/** YouTube holds a finished line in a cue of 10 ms before it scrolls. */
const FILLER_SECONDS = 0.05;
const TOUCHING_SECONDS = 0.005;
/** A line that is repeated after a longer gap than this was really spoken twice. */
const MAX_CARRY_GAP_SECONDS = 0.5;
/** Without word times, fewer repeats than this may be chance. */
const MIN_UNTIMED_SCROLLS = 3;

/**
 * Removes the lines that roll-up captions carry over from cue to cue. Other captions are returned unchanged, repeated
 * lines included.
 */
export function unroll(cues: Cue[]): Cue[] {
  const carried = cues.map((cue, index) => carriedLength(cues[index - 1], cue));
  if (!carried.some(Boolean) || !isRolling(cues, carried)) return cues;
  const unrolled: Cue[] = [];
  for (const [index, cue] of cues.entries()) {
    const length = carried[index] ?? 0;
    const previous = unrolled.at(-1);
    if (previous && length === cue.text.length) prolong(previous, cue.end);
    else unrolled.push(length > 0 ? withoutStart(cue, length + 1) : cue);
  }
  return unrolled;
}

/** The length of the lines at the top of `cue` that only repeat the bottom of `previous`. */
function carriedLength(previous: Cue | undefined, cue: Cue): number {
  if (!previous || previous.speaker !== cue.speaker || cue.start <= previous.start) return 0;
  const gap = cue.start - previous.end;
  if (gap > MAX_CARRY_GAP_SECONDS) return 0;
  let carried = 0;
  for (let lines = 0, end = 0; lines < MAX_CARRIED_LINES && end < cue.text.length; lines++) {
    const lineBreak = cue.text.indexOf('\n', end + 1);
    end = lineBreak < 0 ? cue.text.length : lineBreak;
    const from = previous.text.length - end;
    if (from < 0 || (from > 0 && previous.text[from - 1] !== '\n')) continue;
    const top = cue.text.slice(0, end);
    if (!previous.text.endsWith(top)) continue;
    // A line whose words have their own times is new speech, not a carried line.
    if (cue.words && !(lineBreak >= 0 && cue.words[0]?.text.startsWith(top))) continue;
    if (lineBreak >= 0) carried = end;
    else if (Math.abs(gap) < TOUCHING_SECONDS && (!carried || isFiller(cue))) carried = end;
  }
  return carried;
}

function isRolling(cues: readonly Cue[], carried: readonly number[]): boolean {
  let repeats = 0;
  let scrolls = 0;
  for (const [index, length] of carried.entries()) {
    const cue = cues[index];
    if (!cue || length === 0) continue;
    // YouTube gives itself away by a carried line without times above a timed line, or a filler after timed words.
    if ((cue.words?.[0]?.text.length ?? 0) > length || (isFiller(cue) && cues[index - 1]?.words)) return true;
    repeats++;
    if (length < cue.text.length || isFiller(cue)) scrolls++;
  }
  const isTimed = cues.some((cue) => cue.words);
  return repeats * 2 >= cues.length && (isTimed ? scrolls > 0 && repeats > 1 : scrolls >= MIN_UNTIMED_SCROLLS);
}

function isFiller(cue: Cue): boolean {
  return cue.end - cue.start < FILLER_SECONDS;
}

function prolong(cue: Cue, end: number): void {
  cue.end = Math.max(cue.end, end);
  const lastWord = cue.words?.at(-1);
  if (lastWord) lastWord.end = cue.end;
}

function withoutStart({ markup, words, ...cue }: Cue, length: number): Cue {
  const rest: Cue = { ...cue, text: cue.text.slice(length) };
  const restOfMarkup = markup && dropText(markup, { length });
  if (restOfMarkup?.some((node) => typeof node !== 'string')) rest.markup = restOfMarkup;
  if (words) {
    rest.words = words
      .map((word, index) => (index === 0 ? { ...word, text: word.text.slice(length) } : word))
      .filter((word) => word.text);
  }
  return rest;
}

/** Removes the first `toDrop.length` characters from the markup, and counts that length down as it goes. */
function dropText(nodes: readonly Markup[], toDrop: { length: number }): Markup[] {
  return nodes.flatMap((node): Markup[] => {
    if (toDrop.length === 0) return [node];
    if (typeof node === 'string') {
      const rest = node.slice(toDrop.length);
      toDrop.length -= node.length - rest.length;
      return rest ? [rest] : [];
    }
    const children = node.tag === 'rt' ? [] : dropText(node.children, toDrop);
    return children.length > 0 ? [{ ...node, children }] : [];
  });
}
