import { computed, effect, signal } from '@preact/signals-core';
import type { FocusRecords } from '@/lib/core/focus-log/model';
import { type Fault, faultOf } from '@/lib/core/util/failure';
import { queue } from '@/lib/core/util/lifetime';
import { swallow } from '@/lib/core/util/log';
import { askBackground } from '@/lib/pages/ask-background';
import { FOCUS_CHANNEL, readFocusRecords } from '@/lib/storage/focus-log';
import { preferences } from '@/lib/storage/preferences/live';

const NOTHING: FocusRecords = { absences: [], events: [] };

function withNews(known: FocusRecords, news: FocusRecords): FocusRecords {
  const absences = new Map([...known.absences, ...news.absences].map((absence) => [absence.id, absence]));
  const recent = known.events.slice(-news.events.length * 2);
  const events = news.events.filter(({ at, name }) => !recent.some((other) => other.at === at && other.name === name));
  return {
    absences: news.absences.length > 0 ? [...absences.values()] : known.absences,
    events: [...known.events, ...events],
  };
}

/** The stored focus log as an extension page sees it, always current. It is read when something first looks at it. */
export class StoredLog {
  readonly fault = signal<Fault | undefined>(undefined);
  readonly records = signal(NOTHING, { watched: () => queueMicrotask(() => this.#open()) });
  #channel: BroadcastChannel | undefined;
  readonly #inTurn = queue();

  #open(): void {
    if (this.#channel) return;
    this.#channel = new BroadcastChannel(FOCUS_CHANNEL);
    this.#channel.onmessage = ({ data }: MessageEvent<FocusRecords | null>) =>
      this.#update(async () => (data ? withNews(this.records.peek(), data) : NOTHING));
    const days = computed(() => preferences.value.focusRetention);
    effect(() => {
      const saved = days.value;
      this.#update(() => readFocusRecords(saved));
    });
    // An absence may have lost its page with nobody there to end it.
    askBackground('tidyFocusLog').catch(swallow());
  }

  #update(next: () => Promise<FocusRecords>): void {
    void this.#inTurn(async () => {
      try {
        this.records.value = await next();
      } catch (error) {
        this.fault.value = faultOf(error);
      }
    });
  }
}
