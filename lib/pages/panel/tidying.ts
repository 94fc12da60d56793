import { computed, signal } from '@preact/signals-core';
import type { Outline } from '@/lib/core/editing/history';
import { type Fault, faultOf } from '@/lib/core/util/failure';
import { askToSend } from '@/lib/pages/servers/permission';
import { serverUrl } from '@/lib/pages/servers/server-url';
import type { TranscriptSession } from '@/lib/session/tracks/transcript-session';
import { serverNamed, servers } from '@/lib/storage/servers';
import type { Editor } from './editor';

type Step =
  | { name: 'asking'; share: number; lifetime: AbortController }
  | { name: 'preview'; outline: Outline }
  | { name: 'failed'; fault: Fault };

/** Asks a chat server for the shown track's paragraphs and chapters, and applies them after the user's preview. */
export class Tidying {
  readonly #steps = signal<ReadonlyMap<string, Step | undefined>>(new Map());
  readonly step = computed(() => this.#steps.value.get(this.session.main.key.value));
  /** The chat server. Undefined until the user has set one up. */
  readonly server = computed(() => {
    const chat = serverNamed(servers.value, 'chat');
    return serverUrl(chat.address) && chat.model.trim() ? chat : undefined;
  });

  constructor(
    private readonly session: TranscriptSession,
    private readonly editor: Editor,
  ) {}

  /** Sends the transcript to the server. Called when the user consents. */
  async send(): Promise<void> {
    const server = this.server.value;
    const key = this.session.main.key.value;
    const cues = this.session.main.edited.value?.cues;
    if (!server || !cues || this.step.value?.name === 'asking') return;
    const lifetime = new AbortController();
    const show = (step: Step): void => {
      if (!lifetime.signal.aborted) this.#set(key, step);
    };
    const onProgress = (share: number): void => show({ name: 'asking', share, lifetime });
    onProgress(0);
    try {
      await askToSend(server, { hasContent: true });
      const { askForOutline } = await import('@/lib/pages/servers/chat-outline');
      show({ name: 'preview', outline: await askForOutline(cues, server, { signal: lifetime.signal }, onProgress) });
    } catch (error) {
      show({ name: 'failed', fault: faultOf(error) });
    }
  }

  apply(): void {
    if (this.step.value?.name === 'preview') this.editor.outline(this.step.value.outline);
    this.discard();
  }

  discard(): void {
    if (this.step.value?.name === 'asking') this.step.value.lifetime.abort();
    this.#set(this.session.main.key.value, undefined);
  }

  #set(key: string, step: Step | undefined): void {
    this.#steps.value = new Map(this.#steps.peek()).set(key, step);
  }
}
