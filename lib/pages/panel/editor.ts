import { computed, signal } from '@preact/signals-core';
import { joinCues, splitCue, withSpan, withText, withWordsConfirmed } from '@/lib/core/editing/cue-edits';
import {
  changesCues,
  type Edit,
  type History,
  insertionIndex,
  type Outline,
  withEdit,
  withSpeaker,
} from '@/lib/core/editing/history';
import {
  type Anchor,
  AS_WRITTEN,
  shiftTiming,
  timingFromAnchor,
  timingFromTwoAnchors,
  writtenTime,
} from '@/lib/core/editing/timing';
import type { Cue, Span } from '@/lib/core/transcript/model';
import { Failure } from '@/lib/core/util/failure';
import { isSameJson } from '@/lib/core/util/json';
import type { TranscriptSession } from '@/lib/session/tracks/transcript-session';
import type { Change } from '@/lib/storage/media/merge';

/** Corrects the shown track. A method throws a `Failure` if its edit is invalid, and then changes nothing. */
export class Editor {
  readonly #picked = signal<{ key: string; index: number; pickCount: number } | undefined>(undefined);
  readonly #anchor = signal<(Anchor & { key: string }) | undefined>(undefined);

  /** The index of the cue that the edits apply to. */
  readonly picked = computed(() => {
    const last = (this.session.content.value?.cues.length ?? 0) - 1;
    return this.#picked.value?.key === this.session.main.key.value && last >= 0
      ? Math.min(this.#picked.value.index, last)
      : undefined;
  });

  /** Changes with each pick, but not when the picked cue moves in the list. */
  readonly pickCount = computed((): number => this.#picked.value?.pickCount ?? 0);

  /** The first of the two points from which drift is corrected. */
  readonly anchor = computed(() =>
    this.#anchor.value?.key === this.session.main.key.value ? this.#anchor.value : undefined,
  );

  constructor(private readonly session: TranscriptSession) {}

  pick(index: number): void {
    this.#picked.value = { key: this.session.main.key.value, index, pickCount: this.pickCount.value + 1 };
  }

  /** Keystrokes with the same `typing` id are undone as one step. */
  setText(text: string, typing: string): void {
    this.#replace(1, (cue) => [withText(cue, text)], typing);
  }

  setSpeaker(speaker: string, typing: string): void {
    this.#replace(1, (cue) => [withSpeaker(cue, speaker.trim())], typing);
  }

  /** Takes times as they are shown, with the timing correction applied. A time that is left out does not change. */
  setTimes(shown: Partial<Span>): void {
    const written = (time: number | undefined): number | undefined =>
      time === undefined ? undefined : writtenTime(time, this.session.main.timing.value);
    this.#replace(1, (cue) => [
      withSpan(cue, { start: written(shown.start) ?? cue.start, end: written(shown.end) ?? cue.end }),
    ]);
  }

  split(offset: number): void {
    this.#replace(1, (cue) => splitCue(cue, offset));
  }

  mergeWithNext(): void {
    this.#replace(2, (cue, next) => {
      if (!next) throw new Failure('nothingToMerge');
      if (next.speaker !== cue.speaker) throw new Failure('differentSpeakers');
      return [joinCues(cue, next)];
    });
  }

  remove(): void {
    if (this.session.content.value?.cues.length === 1) throw new Failure('lastCue');
    this.#replace(1, () => []);
  }

  confirmWords(): void {
    this.#replace(1, (cue) => [withWordsConfirmed(cue)]);
  }

  outline(outline: Outline): void {
    this.#record({ kind: 'outline', ...outline });
  }

  renameSpeaker(from: string, to: string): void {
    this.#record({ kind: 'rename', from, to: to.trim() });
  }

  shift(seconds: number): void {
    this.#record({ kind: 'retime', timing: shiftTiming(this.session.main.timing.value, seconds) });
  }

  /** Moves everything so that the picked cue starts at `heard`. */
  alignTo(heard: number): void {
    const anchor = { written: this.#pickedCue().start, heard };
    this.#anchor.value = { ...anchor, key: this.session.main.key.value };
    this.#record({ kind: 'retime', timing: timingFromAnchor(anchor, this.session.main.timing.value.scale) });
  }

  /** Stretches everything so that the cue aligned before stays, and the picked cue starts at `heard`. */
  fitTo(heard: number): void {
    if (!this.anchor.value) throw new Failure('needsAnchor');
    this.#record({
      kind: 'retime',
      timing: timingFromTwoAnchors(this.anchor.value, { written: this.#pickedCue().start, heard }),
    });
  }

  resetTiming(): void {
    this.#anchor.value = undefined;
    this.#record({ kind: 'retime', timing: AS_WRITTEN });
  }

  restore(): void {
    this.#record({ kind: 'restore' });
  }

  /** Undoes (-1) or redoes (1) an edit. */
  step(by: 1 | -1): void {
    const { edits, done } = this.session.main.history.value;
    const edit = edits[by > 0 ? done : done - 1];
    if (!edit) return;
    this.#save({ edits, done: done + by });
    if (edit.kind === 'replace') this.pick(edit.at);
  }

  #pickedCue(): Cue {
    const cue = this.session.main.edited.value?.cues[this.picked.value ?? -1];
    if (!cue) throw new Failure('needsCue');
    return cue;
  }

  #replace(count: number, make: (cue: Cue, next: Cue | undefined) => Cue[], typing?: string): void {
    const before = this.session.main.edited.value?.cues ?? [];
    const at = this.picked.value ?? 0;
    const cues = make(this.#pickedCue(), before[at + 1]);
    this.#record({ kind: 'replace', at, count, cues, typing: typing && `${typing} ${at}` });
    const picked = this.#picked.value;
    if (picked && cues[0])
      this.#picked.value = { ...picked, index: insertionIndex(before.toSpliced(at, count), cues[0], at) };
  }

  #record(edit: Edit): void {
    const { history, edited, edits, original } = this.session.main;
    const { cues = [], untimed } = edited.value ?? {};
    const isFirstCueEdit = changesCues(edit) && !edits.value.some(changesCues);
    const wasRestored = history.value.edits.slice(0, history.value.done).some(changesCues);
    if (isFirstCueEdit && !(wasRestored && original.value)) {
      const id = this.session.track.value?.id ?? '';
      this.#save(withEdit(history.value, edit), { store: 'originals', id, record: { id, cues, untimed } });
      return;
    }
    // The edits before a restore need the old original, so what the site has changed since is recorded as an edit.
    const originalCues = original.value?.cues ?? [];
    const hasChanged = isFirstCueEdit && !this.session.track.value?.partial && !isSameJson(originalCues, cues);
    const steps: Edit[] = hasChanged ? [{ kind: 'replace', at: 0, count: originalCues.length, cues }, edit] : [edit];
    this.#save(steps.reduce(withEdit, history.value));
  }

  #save(history: History, ...more: Change[]): void {
    const { mediaStore, track, language } = this.session;
    if (!track.value) return;
    const { id, label } = track.value;
    const record = { ...history, id, label, language: language.value, changedAt: Date.now() };
    // Without this, another track would replace a saved track when its last edit is undone.
    this.session.choose({ trackId: id });
    void mediaStore.change(mediaStore.mediaKey.value, [{ store: 'corrections', id, record }, ...more]);
  }
}
