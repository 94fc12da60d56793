import type { Cue } from '@/lib/core/transcript/model';
import { AS_WRITTEN, type Timing } from './timing';

/** Where paragraphs and chapters begin, by the starts of their first cues. */
export interface Outline {
  paragraphs: number[];
  chapters: { start: number; title: string }[];
}

/**
 * Edits are stored, so a kind may be added but none may change its meaning. Their times are the file's own, before any
 * retiming.
 */
export type Edit =
  /** Consecutive edits with the same `typing` are one burst of keystrokes, and are undone together. */
  | { kind: 'replace'; at: number; count: number; cues: Cue[]; typing?: string }
  | { kind: 'rename'; from: string; to: string }
  | { kind: 'retime'; timing: Timing }
  | ({ kind: 'outline' } & Outline)
  | { kind: 'restore' };

/** The first `done` edits are in force. The rest have been undone, and can be redone. */
export interface History {
  edits: Edit[];
  done: number;
}

export const NO_HISTORY: History = { edits: [], done: 0 };

export function withEdit({ edits, done }: History, edit: Edit): History {
  const last = edits[done - 1];
  const continuesTyping =
    edit.kind === 'replace' && edit.typing && last?.kind === 'replace' && last.typing === edit.typing;
  const earlier = edits.slice(0, continuesTyping ? done - 1 : done);
  return { edits: [...earlier, edit], done: earlier.length + 1 };
}

/** Returns the edits that have not been undone, from after the last `restore`. */
export function editsInForce({ edits, done }: History): Edit[] {
  const past = edits.slice(0, done);
  return past.slice(past.findLastIndex(({ kind }) => kind === 'restore') + 1);
}

export function changesCues(edit: Edit): boolean {
  return edit.kind === 'replace' || edit.kind === 'rename';
}

export function timingOf(edits: readonly Edit[]): Timing {
  return edits.findLast((edit) => edit.kind === 'retime')?.timing ?? AS_WRITTEN;
}

export function outlineOf(edits: readonly Edit[]): Extract<Edit, Outline> | undefined {
  return edits.findLast((edit) => edit.kind === 'outline');
}

/** Returns the index nearest to `from` at which a cue can be inserted with the list staying in order of start. */
export function insertionIndex(cues: readonly Cue[], { start }: Cue, from: number): number {
  let at = Math.min(from, cues.length);
  while (at > 0 && (cues[at - 1] as Cue).start > start) at--;
  while (at < cues.length && (cues[at] as Cue).start < start) at++;
  return at;
}

export function withSpeaker({ speaker: _, ...cue }: Cue, speaker: string): Cue {
  return speaker ? { ...cue, speaker } : cue;
}

/** Returns the cues with the edits applied, still in the file's own time. */
export function applyEdits(original: readonly Cue[], edits: readonly Edit[]): Cue[] {
  let cues = [...original];
  for (const edit of edits) {
    if (edit.kind === 'rename') cues = cues.map((cue) => (cue.speaker === edit.from ? withSpeaker(cue, edit.to) : cue));
    if (edit.kind !== 'replace') continue;
    cues.splice(edit.at, edit.count);
    for (const [offset, cue] of edit.cues.entries()) cues.splice(insertionIndex(cues, cue, edit.at + offset), 0, cue);
  }
  return cues;
}
