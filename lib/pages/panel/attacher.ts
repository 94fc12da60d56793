import { type ReadonlySignal, signal } from '@preact/signals-core';
import { fileName } from '@/lib/core/urls/file-name';
import { typedUrl, webUrlOf } from '@/lib/core/urls/typed-url';
import { Failure, failWith, faultOf } from '@/lib/core/util/failure';
import { LIMITS } from '@/lib/core/util/limits';
import type { TabSession } from '@/lib/session/tab/tab-session';
import { trackOfAttachment } from '@/lib/session/tracks/saved-tracks';
import type { TranscriptSession } from '@/lib/session/tracks/transcript-session';
import type { Attachment } from '@/lib/storage/media/records';
import { userLanguages } from '@/lib/storage/preferences/live';

type Content = Pick<Attachment, 'bytes' | 'address' | 'encoding' | 'kind'>;

function isSameContent(a: Uint8Array, b: Uint8Array): boolean {
  return a.length === b.length && a.every((byte, index) => byte === b[index]);
}

async function contentOf(file: File): Promise<Content> {
  if (file.size > LIMITS.transcriptBytes) throw new Failure('tooLarge');
  const buffer = await file.arrayBuffer().catch(failWith('unreadableFile'));
  return { bytes: new Uint8Array(buffer) };
}

/** Attaches the user's own transcripts to the chosen media. A transcript that cannot be read changes nothing. */
export class Attacher {
  /** The transcript that is being opened, and how much of it has been parsed, from 0 to 1. */
  readonly opening = signal<{ name: string; share?: number } | undefined>(undefined);

  constructor(
    private readonly tab: ReadonlySignal<TabSession | undefined>,
    private readonly session: TranscriptSession,
  ) {}

  openFile(file: File): Promise<boolean> {
    return this.#tryAttach(file.name, () => contentOf(file));
  }

  /** Unlike the other methods, this rejects on failure, so that the calling form can show the reason. */
  openDescriptions(file: File): Promise<void> {
    return this.#attach(file.name, async () => ({ ...(await contentOf(file)), kind: 'descriptions' }));
  }

  openUrl(typed: string): Promise<boolean> {
    const url = typedUrl(typed);
    const name = (url && (fileName(url.href) || url.host)) || typed.trim();
    return this.#tryAttach(name, async () => {
      const { href } = webUrlOf(typed);
      const tab = this.tab.peek();
      if (!tab) throw new Failure('gone');
      // The user chose this URL, so it has rights of its own: a redirect may not lead to a more private network.
      const { bytes, url: address } = await tab.fetchWithRightsOf(href)(href);
      return { bytes, address };
    });
  }

  openText(name: string, text: string): Promise<boolean> {
    return this.#tryAttach(name, async () => ({ bytes: new TextEncoder().encode(text), encoding: 'utf-8' }));
  }

  /** Deletes an attachment or a stored transcript, with its corrections. */
  async remove(id: string): Promise<void> {
    const { mediaStore } = this.session;
    await mediaStore.change(
      mediaStore.mediaKey.value,
      (['attachments', 'transcripts', 'corrections', 'originals'] as const).map((store) => ({ store, id })),
    );
  }

  /** Resolves with whether the transcript was attached. A failure is shown in the panel. */
  async #tryAttach(name: string, load: () => Promise<Content>): Promise<boolean> {
    const mediaKey = this.session.mediaStore.mediaKey.value;
    this.session.showLoadFailure(undefined);
    try {
      await this.#attach(name, load);
      return true;
    } catch (error) {
      this.session.showLoadFailure({ name, fault: faultOf(error) }, mediaKey);
      return false;
    }
  }

  async #attach(name: string, load: () => Promise<Content>): Promise<void> {
    const { mediaStore, cache } = this.session;
    const mediaKey = mediaStore.mediaKey.value;
    this.opening.value = { name };
    try {
      const content = await load();
      // The same file replaces its earlier copy. A different file of the same name is added beside the first, which
      // may have been corrected.
      const duplicate = mediaStore.saved.value?.attachments.find(
        (other) => other.name === name && other.kind === content.kind && isSameContent(other.bytes, content.bytes),
      );
      const attachment = { ...content, id: `attached:${crypto.randomUUID()}`, ...duplicate, name, addedAt: Date.now() };
      const track = trackOfAttachment(attachment);
      const onProgress = (share: number): void => {
        this.opening.value = { name, share };
      };
      const { links, format, untimed } = await cache.read(mediaKey, track, {
        userLanguages: userLanguages.value,
        onProgress,
      });
      if (untimed && content.kind) throw new Failure('untimedDescriptions');
      const isManifest = format === 'iiif-manifest' || Boolean(links?.length);
      const saving = mediaStore.change(mediaKey, [
        { store: 'attachments', id: track.id, record: { ...attachment, isManifest } },
      ]);
      this.session.choose(content.kind ? { descriptionsId: track.id } : { trackId: track.id }, mediaKey);
      await saving;
    } finally {
      this.opening.value = undefined;
    }
  }
}
