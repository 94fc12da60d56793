import { changesCues } from '@/lib/core/editing/history';
import { withNewCues } from '@/lib/core/editing/new-cues';
import { gapsIn } from '@/lib/core/timeline/spans';
import type { Cue, Span } from '@/lib/core/transcript/model';
import { Failure } from '@/lib/core/util/failure';
import { countWhile } from '@/lib/core/util/sorted';
import type { MediaStore } from '@/lib/session/tracks/media-store';
import { GENERATED_ID_PREFIX } from '@/lib/session/tracks/saved-tracks';
import type { JobState } from '@/lib/storage/media/job-state';
import type { Change } from '@/lib/storage/media/merge';
import type { SavedData, SavedTranscript } from '@/lib/storage/media/records';
import type { Neighbours } from './join';
import { tokensOf } from './tokens';

/** How many cues on each side of a join are compared with a new chunk. */
const NEIGHBOURING_CUES = 3;

export function findUnfinished(saved: SavedData | undefined): SavedTranscript | undefined {
  return saved?.transcripts.find(({ job }) => job);
}

/** The change that ends a transcript's job. Its cues stay as an ordinary track, and an empty transcript is deleted. */
export function changeThatEndsJob({ job: _, partial: __, ...record }: SavedTranscript): Change {
  const { id, cues, savedAt } = record;
  return { store: 'transcripts', id, record: cues.length > 0 ? { ...record, savedAt: savedAt + 1 } : undefined };
}

/** The track that a job writes, saved with the state that is needed to resume the job later. */
export class GeneratedTrack {
  readonly id: string;
  #isStored: boolean;

  constructor(
    private readonly mediaStore: MediaStore,
    private readonly mediaKey: string,
    private readonly label: string,
    private readonly source: string,
  ) {
    const unfinished = findUnfinished(mediaStore.savedFor(mediaKey));
    this.id = unfinished?.id ?? GENERATED_ID_PREFIX + crypto.randomUUID();
    this.#isStored = unfinished !== undefined;
  }

  get job(): JobState {
    return this.#record().job ?? { source: this.source, done: [], blanks: [], pauses: [], voices: [] };
  }

  get isEmpty(): boolean {
    return this.#record().cues.length === 0;
  }

  neighboursOf({ start, end }: Span): Neighbours {
    const { cues } = this.#record();
    const at = countWhile(cues, (cue) => cue.start < (start + end) / 2);
    const isDone = (time: number): boolean => this.job.done.some((span) => span.start <= time && time <= span.end);
    return {
      before: isDone(start) ? cues.slice(Math.max(0, at - NEIGHBOURING_CUES), at).flatMap(tokensOf) : undefined,
      after: isDone(end) ? cues.slice(at, at + NEIGHBOURING_CUES).flatMap(tokensOf) : undefined,
    };
  }

  /** Saves the job's progress. Each of `arrivals` is a sequence of new cues that fits between two existing cues. */
  saveProgress(changes: Partial<JobState>, arrivals: readonly Cue[][] = [], language = ''): Promise<void> {
    const before = this.#record();
    const cues = [...before.cues, ...arrivals.flat()].sort((a, b) => a.start - b.start);
    const record = { ...before, cues, language: before.language || language, job: { ...this.job, ...changes } };
    return this.#store(record, ...this.#adjustCorrections(arrivals));
  }

  finish(): Promise<void> {
    return this.#change([changeThatEndsJob(this.#record())]);
  }

  /** Marks these parts of a finished transcript as not done, so that the next job sends them again. */
  reopen(job: JobState, parts: readonly Span[]): Promise<void> {
    const done = job.done.flatMap((span) => gapsIn(span, parts));
    return this.#store({ ...this.#record(), partial: true, job: { ...job, done, blanks: [] } });
  }

  /** The user may correct the track while it grows, so the corrections are adjusted to the new cues. */
  #adjustCorrections(arrivals: readonly Cue[][]): Change[] {
    const { id } = this;
    const saved = this.mediaStore.savedFor(this.mediaKey);
    const original = saved?.originals.find((other) => other.id === id);
    const correction = saved?.corrections.find((other) => other.id === id);
    if (!original || !correction?.edits.some(changesCues) || arrivals.flat().length === 0) return [];
    const { cues, edits, done } = arrivals.reduce(withNewCues, {
      cues: original.cues,
      edits: correction.edits,
      done: correction.done,
    });
    return [
      { store: 'originals', id, record: { ...original, cues } },
      { store: 'corrections', id, record: { ...correction, edits, done } },
    ];
  }

  #record(): SavedTranscript {
    const stored = this.mediaStore.savedFor(this.mediaKey)?.transcripts.find(({ id }) => id === this.id);
    if (!stored && this.#isStored) throw new Failure('trackDeleted');
    const { id, label } = this;
    return (
      stored ?? { id, label, language: '', kind: 'captions', cues: [], generated: true, partial: true, savedAt: 0 }
    );
  }

  #store(record: SavedTranscript, ...more: Change[]): Promise<void> {
    // The time is also the track's version, so two saves within a millisecond must differ.
    const savedAt = Math.max(Date.now(), record.savedAt + 1);
    const saving = this.#change([{ store: 'transcripts', id: this.id, record: { ...record, savedAt } }, ...more]);
    this.#isStored = true;
    return saving;
  }

  async #change(changes: readonly Change[]): Promise<void> {
    const fault = await this.mediaStore.change(this.mediaKey, changes);
    if (fault) throw new Failure(fault.code, fault.detail);
  }
}
