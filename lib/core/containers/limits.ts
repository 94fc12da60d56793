import { Failure } from '@/lib/core/util/failure';
import { LIMITS } from '@/lib/core/util/limits';

/** A film with every translation has some forty tracks. Tracks and chapters past these counts are left out. */
export const MAX_TRACKS = 128;
export const MAX_CHAPTERS = 5000;

/** Counts the text of a track, since a file can name the same bytes many times, or compress them. */
export class TextBudget {
  #bytes = 0;

  spend(bytes: number): void {
    this.#bytes += bytes;
    if (this.#bytes > LIMITS.transcriptBytes) throw new Failure('tooLarge');
  }
}
