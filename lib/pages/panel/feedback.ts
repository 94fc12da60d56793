import { computed, type ReadonlySignal, signal } from '@preact/signals-core';
import type { Fault } from '@/lib/core/util/failure';
import { Announcer } from '@/lib/platform/actions/announcer';
import type { PlayerView } from '@/lib/session/tab/player-view';
import type { TranscriptSession } from '@/lib/session/tracks/transcript-session';

/** What came of the user's last request. */
export class Feedback {
  readonly #refusal = signal<{ situation: string; fault: Fault } | undefined>(undefined);
  /** For a screen reader. Two equal phrases are two objects. */
  readonly announcement = signal({ phrase: '' });
  readonly #announcer = new Announcer((phrase) => {
    this.announcement.value = { phrase };
  });

  /** Once any of these has changed, an earlier refusal may no longer be true. */
  readonly #situation = computed(() => {
    const { id, status, state } = this.player.value ?? {};
    return [id, status, state?.ad, state?.paused, state?.playlist?.index].join();
  });

  /** Why the chosen player, or the panel itself, did not do it. */
  readonly refusal = computed(() => {
    const { situation, fault } = this.#refusal.value ?? {};
    const isOvercome = fault?.code === 'needsTranscript' && this.transcript.content.value;
    return situation === this.#situation.value && !isOvercome ? fault : undefined;
  });

  constructor(
    private readonly player: ReadonlySignal<PlayerView | undefined>,
    private readonly transcript: TranscriptSession,
  ) {}

  announce(outcome: Promise<string>): void {
    void this.#announcer.tell(outcome);
  }

  /** The shelf shows its own faults, for as long as they hold. */
  refuse(fault: Fault | undefined): void {
    const isNews = fault && fault.code !== this.transcript.mediaStore.fault.peek()?.code;
    this.#refusal.value = isNews ? { situation: this.#situation.value, fault } : undefined;
  }
}
