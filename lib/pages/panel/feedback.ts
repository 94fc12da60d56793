import { computed, type ReadonlySignal, signal } from '@preact/signals-core';
import type { Fault } from '@/lib/core/util/failure';
import { Announcer } from '@/lib/platform/actions/announcer';
import type { PlayerView } from '@/lib/session/tab/player-view';
import type { TranscriptSession } from '@/lib/session/tracks/transcript-session';

/** The outcome of the user's last action: a phrase to announce, or the reason why the action was refused. */
export class Feedback {
  readonly #refusal = signal<{ situation: string; fault: Fault } | undefined>(undefined);
  /** The phrase for a screen reader. It is wrapped in an object so that a repeated phrase is announced again. */
  readonly announcement = signal({ phrase: '' });
  readonly #announcer = new Announcer((phrase) => {
    this.announcement.value = { phrase };
  });

  /** A refusal may be out of date once any of these values changes. As a string, they notify only on a real change. */
  readonly #situation = computed(() => {
    const { id, status, state } = this.player.value ?? {};
    return [id, status, state?.ad, state?.paused, state?.playlist?.index].join();
  });

  /** Why the chosen player, or the panel itself, refused the last action. */
  readonly refusal = computed(() => {
    const { situation, fault } = this.#refusal.value ?? {};
    const isResolved = fault?.code === 'needsTranscript' && this.transcript.content.value;
    return situation === this.#situation.value && !isResolved ? fault : undefined;
  });

  constructor(
    private readonly player: ReadonlySignal<PlayerView | undefined>,
    private readonly transcript: TranscriptSession,
  ) {}

  announce(outcome: Promise<string>): void {
    void this.#announcer.tell(outcome);
  }

  /** A fault that the `MediaStore` has is ignored here, since the store shows it for as long as it lasts. */
  refuse(fault: Fault | undefined): void {
    const isNew = fault && fault.code !== this.transcript.mediaStore.fault.peek()?.code;
    this.#refusal.value = isNew ? { situation: this.#situation.value, fault } : undefined;
  }
}
