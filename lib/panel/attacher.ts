import { signal } from '@preact/signals';
import { Failure, faultOf } from '@/lib/failure';
import { LIMITS } from '@/lib/limits';
import { fileName } from '@/lib/players/titles';
import { fetchDeadline } from '@/lib/sources/fetch-bytes';
import { guardedFetch } from '@/lib/sources/guarded-fetch';
import { userLanguages } from '@/lib/storage/live-preferences';
import type { Attachment } from '@/lib/storage/records';
import { trackOfAttachment } from '@/lib/tracks/kept-tracks';
import type { TranscriptSession } from '@/lib/tracks/session';
import { urlOf } from '@/lib/untrusted';

type Content = Pick<Attachment, 'bytes' | 'address' | 'encoding'>;

function isSameContent(a: Uint8Array, b: Uint8Array): boolean {
  return a.length === b.length && a.every((byte, index) => byte === b[index]);
}

/** Attaches the user's own transcripts to the chosen media. One that cannot be read leaves everything as it was. */
export class Attacher {
  /** What is being opened, and how far its reading has got. */
  readonly opening = signal<{ name: string; share?: number } | undefined>(undefined);

  constructor(private readonly session: TranscriptSession) {}

  openFile(file: File): Promise<boolean> {
    return this.#attach(file.name, async () => {
      if (file.size > LIMITS.transcriptBytes) throw new Failure('tooLarge');
      const buffer = await file.arrayBuffer().catch(() => Promise.reject(new Failure('unreadableFile')));
      return { bytes: new Uint8Array(buffer) };
    });
  }

  openAddress(typed: string): Promise<boolean> {
    const text = typed.trim();
    const url = urlOf(/^[a-z][\w+.-]*:(?!\d)/i.test(text) ? text : `https://${text}`);
    return this.#attach((url && (fileName(url.href) || url.host)) || text, async () => {
      if (!url || !/^https?:$/.test(url.protocol)) throw new Failure('notAnAddress');
      // The user named it, so it has its own rights: a redirect may lead no further in than it is.
      return guardedFetch(url.href, {}, url.href, fetchDeadline());
    });
  }

  openText(name: string, text: string): Promise<boolean> {
    return this.#attach(name, async () => ({ bytes: new TextEncoder().encode(text), encoding: 'utf-8' }));
  }

  /** Deletes an attachment with its corrections. */
  async remove(id: string): Promise<void> {
    const { shelf } = this.session;
    await shelf.change(
      shelf.mediaKey.value,
      (['attachments', 'corrections', 'originals'] as const).map((store) => ({ store, id })),
    );
  }

  async #attach(name: string, load: () => Promise<Content>): Promise<boolean> {
    const { shelf, cache } = this.session;
    const mediaKey = shelf.mediaKey.value;
    this.session.choose({ setback: undefined });
    this.opening.value = { name };
    try {
      const content = await load();
      // Another file of the same name is added beside the first, which may have been corrected.
      const twin = shelf.kept.value?.attachments.find(
        (other) => other.name === name && isSameContent(other.bytes, content.bytes),
      );
      const attachment = { ...content, id: `attached:${crypto.randomUUID()}`, ...twin, name, addedAt: Date.now() };
      const track = trackOfAttachment(attachment);
      const onProgress = (share: number): void => {
        this.opening.value = { name, share };
      };
      const { links, format } = await cache.get(`${mediaKey} ${track.id}`, `${track.version} ${track.encoding}`, () =>
        track.read({ userLanguages: userLanguages.value, encoding: track.encoding, onProgress }),
      );
      const isManifest = format === 'iiif-manifest' || Boolean(links?.length);
      const saving = shelf.change(mediaKey, [
        { store: 'attachments', id: track.id, record: { ...attachment, isManifest } },
      ]);
      this.session.choose({ trackId: track.id }, mediaKey);
      await saving;
      return true;
    } catch (error) {
      this.session.choose({ setback: { name, fault: faultOf(error) } }, mediaKey);
      return false;
    } finally {
      this.opening.value = undefined;
    }
  }
}
