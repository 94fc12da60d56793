import type { Work } from '@/lib/core/util/slices';
import { countWhile } from '@/lib/core/util/sorted';
import { endOfCharacter, fold, foldsInPlace } from './fold';
import type { Cue } from './model';
import { isUnspaced } from './plain-text';

/** A range of the `text` of the cue at index `cue`. `to` is exclusive. */
export interface MatchPart {
  cue: number;
  from: number;
  to: number;
}

const CUES_PER_STEP = 200;

/** All cues folded into one string, so that a phrase is found across them. */
export class SearchIndex {
  private text: string | undefined;
  /** The folded text so far, one string for each step of `build`. */
  private readonly foldedSteps: string[] = [];
  /** The offset in the folded text at which each cue begins, followed by the end of the last folded cue. */
  private readonly starts = [0];
  /** The cue that `origins` was last computed for. */
  private mappedCue = -1;
  /** For each code unit of that cue's folded text, its offset in the original. Undefined if folding moves nothing. */
  private origins: number[] | undefined;
  /** Holds 1 for each code unit of the folded text that comes from the same character as the unit before it. */
  private continuations = new Uint8Array(0);

  constructor(private readonly cues: readonly Cue[]) {}

  /** Returns the folded text. If an earlier call was abandoned, this one resumes its work. */
  *build(): Work<string> {
    for (let from = this.starts.length - 1; from < this.cues.length; from = this.starts.length - 1) {
      const step = this.cues.slice(from, from + CUES_PER_STEP);
      this.foldedSteps.push(step.map(({ text }, at) => this.foldNext(text, from + at)).join(''));
      yield;
    }
    this.text ??= this.foldedSteps.splice(0).join('');
    return this.text;
  }

  cueAt(offset: number): number {
    return countWhile(this.starts, (start) => start <= offset) - 1;
  }

  startOf(cue: number): number {
    return this.starts[cue] ?? Infinity;
  }

  /** Returns the first offset, from `offset` on, at which a character of the original text begins. */
  nextCharacter(offset: number): number {
    let at = offset;
    while (this.continuations[at]) at++;
    return at;
  }

  /** Maps a range of the folded text that begins in `firstCue` back to the original text of the cues. */
  partsOf(firstCue: number, from: number, to: number): MatchPart[] {
    const parts: MatchPart[] = [];
    for (let cue = firstCue; this.startOf(cue) < to; cue++) {
      const start = this.startOf(cue);
      const end = Math.min(to, this.startOf(cue + 1));
      if (end > start) parts.push(this.locate(cue, Math.max(0, from - start), end - start));
    }
    return parts;
  }

  private foldNext(text: string, cue: number): string {
    let unit = this.startOf(cue);
    let previous = -1;
    const onUnit = (origin: number): void => {
      if (origin === previous) this.markContinuation(unit);
      previous = origin;
      unit++;
    };
    const spaced = isUnspaced(this.cues[cue + 1]?.text ?? '') ? text : `${text} `;
    const folded = fold(spaced, foldsInPlace(spaced) ? undefined : onUnit);
    this.starts.push(this.startOf(cue) + folded.length);
    return folded;
  }

  private markContinuation(unit: number): void {
    if (unit >= this.continuations.length) {
      const larger = new Uint8Array(2 * unit + 1);
      larger.set(this.continuations);
      this.continuations = larger;
    }
    this.continuations[unit] = 1;
  }

  private locate(cue: number, from: number, to: number): MatchPart {
    const text = this.cues[cue]?.text ?? '';
    if (cue !== this.mappedCue) this.origins = foldsInPlace(text) ? undefined : originsOf(text);
    this.mappedCue = cue;
    const { origins } = this;
    if (!origins) return { cue, from, to: Math.min(to, text.length) };
    return { cue, from: origins[from] ?? text.length, to: endOfCharacter(text, origins[to - 1] ?? text.length) };
  }
}

function originsOf(text: string): number[] {
  const origins: number[] = [];
  fold(text, (offset) => origins.push(offset));
  return origins;
}
