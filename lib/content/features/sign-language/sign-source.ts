import { computed, signal } from '@preact/signals-core';
import { fromBase64 } from '@/lib/core/util/base64';
import type { FileChunk } from '@/lib/protocol/features';
import type { MediaContext } from '../media-context';

/** The source of the media's sign-language video: a URL, or a file that a panel or the background sends in chunks. */
export class SignSource {
  readonly #complete = signal<{ id: string; blob: Blob } | undefined>(undefined);
  #partial = { id: '', blob: new Blob() };

  readonly current = computed((): string | Blob | undefined => {
    const { sign } = this.context.trackSet.value;
    if (!sign || typeof sign === 'string') return sign ?? undefined;
    return this.#complete.value?.id === sign.id ? this.#complete.value.blob : undefined;
  });

  /** The id of the file that is needed but has not fully arrived. */
  readonly missing = computed(() => {
    const { sign } = this.context.trackSet.value;
    const isWanted = this.context.settings.value.signLanguage && !this.current.value;
    return isWanted && typeof sign === 'object' ? sign?.id : undefined;
  });

  constructor(private readonly context: MediaContext) {}

  /**
   * Returns the offset of the chunk that is needed next, since two senders may be at work, or one may take over from
   * another. The offset for an unwanted file lies past its end.
   */
  receive({ fileId, offset, base64 }: FileChunk): number {
    const { sign } = this.context.trackSet.peek();
    if (typeof sign === 'string' || sign?.id !== fileId) return Number.MAX_SAFE_INTEGER;
    if (this.#partial.id !== fileId) this.#partial = { id: fileId, blob: new Blob() };
    const { blob } = this.#partial;
    if (offset === blob.size)
      this.#partial.blob = new Blob([blob, fromBase64(base64) as BlobPart], { type: sign.type });
    if (this.#partial.blob.size >= sign.size && this.missing.peek()) this.#complete.value = { ...this.#partial };
    return this.#partial.blob.size;
  }
}
