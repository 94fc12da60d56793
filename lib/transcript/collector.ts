import { LIMITS } from '@/lib/limits';
import type { Cue, Warning, WarningCode } from './model';
import { refuse } from './refuse';

const MAX_WARNINGS = 20;

/** Gathers what a format finds, within the limits. */
export class Collector {
  cues: Cue[] = [];
  private readonly listed: Warning[] = [];
  private unlisted = 0;

  /** Takes undefined for a cue without text, the only thing that is dropped without a warning. */
  add(cue: Cue | undefined, line: number): void {
    if (!cue) return;
    if (cue.end < cue.start) this.warn('endBeforeStart', line);
    if (this.cues.push(cue) > LIMITS.cues) refuse('tooManyCues');
  }

  warn(code: WarningCode, detail: string | number): void {
    if (this.listed.length < MAX_WARNINGS) this.listed.push({ code, detail: String(detail) });
    else this.unlisted++;
  }

  /** Takes over the findings of a trial reading that turned out well. */
  adopt(trial: Collector): void {
    this.cues = this.cues.concat(trial.cues);
    for (const { code, detail } of trial.listed) this.warn(code, detail);
    this.unlisted += trial.unlisted;
  }

  get warnings(): Warning[] {
    return this.unlisted > 0 ? [...this.listed, { code: 'more', detail: String(this.unlisted) }] : this.listed;
  }
}
