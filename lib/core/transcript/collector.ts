import { LIMITS } from '@/lib/core/util/limits';
import type { Cue, Note, Warning, WarningCode } from './model';
import { tidy } from './plain-text';
import { refuse } from './refuse';

const MAX_WARNINGS = 20;
const PROGRESS_STEP = 1 / 50;

/** A line number, or the means to find it where that is too costly to do for every cue. */
export type LineNumber = number | (() => number);

/** Gathers what a format finds, within the limits. */
export class Collector {
  cues: Cue[] = [];
  notes: Note[] = [];
  private placedNotes = 0;
  private readonly listed: Warning[] = [];
  private unlisted = 0;
  private reported = 0;

  constructor(private readonly onProgress?: (share: number) => void) {}

  /** Takes undefined for a cue without text, the only thing that is dropped without a warning. */
  add(cue: Cue | undefined, line: LineNumber): void {
    if (!cue) return;
    if (cue.end < cue.start) this.warn('endBeforeStart', line);
    if (this.cues.push(cue) > LIMITS.cues) refuse('tooManyCues');
    if (this.placedNotes === this.notes.length) return;
    for (const note of this.notes.slice(this.placedNotes)) note.at = cue.start;
    this.placedNotes = this.notes.length;
  }

  /** A comment belongs before the cue that is added next, or else after the last. */
  note(comment: string): void {
    const text = tidy(comment);
    if (text) this.notes.push({ at: this.cues.at(-1)?.end ?? 0, text });
  }

  warn(code: WarningCode, detail: string | LineNumber): void {
    if (this.listed.length >= MAX_WARNINGS) this.unlisted++;
    else this.listed.push({ code, detail: String(typeof detail === 'function' ? detail() : detail) });
  }

  /** Says how far the reading has come. It is cheap enough to call for every cue. */
  advance(done: number, total: number): void {
    if (!this.onProgress || done / total < this.reported + PROGRESS_STEP) return;
    this.reported = done / total;
    this.onProgress(this.reported);
  }

  /** A collector for a reading that may be thrown away. Its progress counts all the same. */
  trial(): Collector {
    return new Collector(this.onProgress && ((share) => this.advance(share, 1)));
  }

  /** Takes over the findings of a trial reading that turned out well. */
  adopt(trial: Collector): void {
    this.cues = this.cues.concat(trial.cues);
    this.notes = this.notes.concat(trial.notes);
    for (const { code, detail } of trial.listed) this.warn(code, detail);
    this.unlisted += trial.unlisted;
  }

  get warnings(): Warning[] {
    return this.unlisted > 0 ? [...this.listed, { code: 'more', detail: String(this.unlisted) }] : this.listed;
  }
}
