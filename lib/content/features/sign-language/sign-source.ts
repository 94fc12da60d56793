import { computed, signal } from '@preact/signals-core';
import { fromBase64 } from '@/lib/core/util/base64';
import type { FileChunk } from '@/lib/protocol/features';
import type { MediaContext } from '../media-context';

/** The address of a stage's sign-language video, or its file, which a supplier sends piece by piece. */
export class SignSource {
  readonly #whole = signal<{ id: string; blob: Blob } | undefined>(undefined);
  #growing = { id: '', blob: new Blob() };

  readonly current = computed((): string | Blob | undefined => {
    const { sign } = this.context.trackSet.value;
    if (!sign || typeof sign === 'string') return sign ?? undefined;
    return this.#whole.value?.id === sign.id ? this.#whole.value.blob : undefined;
  });

  /** The id of the file that is wanted and not here. */
  readonly missing = computed(() => {
    const { sign } = this.context.trackSet.value;
    const isWanted = this.context.settings.value.signLanguage && !this.current.value;
    return isWanted && typeof sign === 'object' ? sign?.id : undefined;
  });

  constructor(private readonly context: MediaContext) {}

  /** Gives the offset of the piece that it wants next. Two suppliers may be at it, or one may take over. */
  take({ fileId, offset, base64 }: FileChunk): number {
    const { sign } = this.context.trackSet.peek();
    if (typeof sign === 'string' || sign?.id !== fileId) return Number.MAX_SAFE_INTEGER;
    if (this.#growing.id !== fileId) this.#growing = { id: fileId, blob: new Blob() };
    const { blob } = this.#growing;
    if (offset === blob.size)
      this.#growing.blob = new Blob([blob, fromBase64(base64) as BlobPart], { type: sign.type });
    if (this.#growing.blob.size >= sign.size && this.missing.peek()) this.#whole.value = { ...this.#growing };
    return this.#growing.blob.size;
  }
}
