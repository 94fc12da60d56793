import { LIMITS } from '@/lib/core/util/limits';
import type { Cue, Note, Warning, WarningCode } from './model';
import { tidy } from './plain-text';
import { refuse } from './refuse';

const MAX_WARNINGS = 20;
const PROGRESS_STEP = 1 / 50;

/** A line number, or a function that finds it where doing so for every cue would be too costly. */
export type LineNumber = number | (() => number);

/** Collects the cues, comments and warnings that a format's reader finds, and enforces the limits on them. */
export class Collector {
  cues: Cue[] = [];
  notes: Note[] = [];
  private placedNoteCount = 0;
  private readonly listedWarnings: Warning[] = [];
  private unlistedCount = 0;
  private reportedShare = 0;

  constructor(private readonly onProgress?: (share: number) => void) {}

  /** Accepts undefined for a cue without text, the only thing that is dropped without a warning. */
  add(cue: Cue | undefined, line: LineNumber): void {
    if (!cue) return;
    if (cue.end < cue.start) this.warn('endBeforeStart', line);
    this.cues.push(cue);
    if (this.cues.length > LIMITS.cues) refuse('tooManyCues');
    if (this.placedNoteCount === this.notes.length) return;
    for (const note of this.notes.slice(this.placedNoteCount)) note.at = cue.start;
    this.placedNoteCount = this.notes.length;
  }

  /** Adds a comment from the file. It is placed before the next cue to be added, or else after the last cue. */
  note(comment: string): void {
    const text = tidy(comment);
    if (text) this.notes.push({ at: this.cues.at(-1)?.end ?? 0, text });
  }

  warn(code: WarningCode, detail: string | LineNumber): void {
    if (this.listedWarnings.length >= MAX_WARNINGS) this.unlistedCount++;
    else this.listedWarnings.push({ code, detail: String(typeof detail === 'function' ? detail() : detail) });
  }

  /** Reports progress in steps of `PROGRESS_STEP`. This is cheap enough to call for every cue. */
  advance(done: number, total: number): void {
    if (!this.onProgress || done / total < this.reportedShare + PROGRESS_STEP) return;
    this.reportedShare = done / total;
    this.onProgress(this.reportedShare);
  }

  /** Returns a collector for a parse that may be discarded. Its progress is reported all the same. */
  trial(): Collector {
    return new Collector(this.onProgress && ((share) => this.advance(share, 1)));
  }

  /** Takes over the cues, comments and warnings of a successful trial parse. */
  adopt(trial: Collector): void {
    this.cues = this.cues.concat(trial.cues);
    this.notes = this.notes.concat(trial.notes);
    for (const { code, detail } of trial.listedWarnings) this.warn(code, detail);
    this.unlistedCount += trial.unlistedCount;
  }

  get warnings(): Warning[] {
    return this.unlistedCount > 0
      ? [...this.listedWarnings, { code: 'more', detail: String(this.unlistedCount) }]
      : this.listedWarnings;
  }
}
