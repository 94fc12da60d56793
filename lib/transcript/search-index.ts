import { endOfCharacter, fold, foldsInPlace } from './fold';
import type { Cue } from './model';
import { isUnspaced } from './plain-text';

/** A range of the `text` of the cue at index `cue`. `to` is exclusive. */
export interface MatchPart {
  cue: number;
  from: number;
  to: number;
}

/** All cues folded into one string, so that a phrase is found across them. */
export class SearchIndex {
  readonly text: string;
  private readonly starts = [0];
  private mappedCue = -1;
  private origins: number[] | undefined;
  /** 1 for each unit of `text` that comes from the same character as the unit before it. */
  private readonly continuations: Uint8Array;

  constructor(private readonly cues: readonly Cue[]) {
    const continuing: number[] = [];
    const texts = cues.map(({ text }, index) => {
      let unit = this.startOf(index);
      let previous = -1;
      const onUnit = (origin: number): void => {
        if (origin === previous) continuing.push(unit);
        previous = origin;
        unit++;
      };
      const spaced = isUnspaced(cues[index + 1]?.text ?? '') ? text : `${text} `;
      const folded = fold(spaced, foldsInPlace(spaced) ? undefined : onUnit);
      this.starts.push(this.startOf(index) + folded.length);
      return folded;
    });
    this.text = texts.join('');
    this.continuations = new Uint8Array(this.text.length);
    for (const unit of continuing) this.continuations[unit] = 1;
  }

  startOf(cue: number): number {
    return this.starts[cue] ?? Infinity;
  }

  /** The first offset from `offset` on at which a character of the real text begins. */
  nextCharacter(offset: number): number {
    let at = offset;
    while (this.continuations[at]) at++;
    return at;
  }

  /** Maps a range of `text` that begins in `firstCue` back to the real text of the cues. */
  partsOf(firstCue: number, from: number, to: number): MatchPart[] {
    const parts: MatchPart[] = [];
    for (let cue = firstCue; this.startOf(cue) < to; cue++) {
      const start = this.startOf(cue);
      const end = Math.min(to, this.startOf(cue + 1));
      if (end > start) parts.push(this.locate(cue, Math.max(0, from - start), end - start));
    }
    return parts;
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
