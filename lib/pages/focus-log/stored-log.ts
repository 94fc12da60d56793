import { computed, effect, signal } from '@preact/signals-core';
import type { FocusRecords } from '@/lib/core/focus-log/model';
import { type Fault, faultOf } from '@/lib/core/util/failure';
import { queue } from '@/lib/core/util/lifetime';
import { swallow } from '@/lib/core/util/log';
import { askBackground } from '@/lib/pages/ask-background';
import { FOCUS_CHANNEL, readFocusRecords } from '@/lib/storage/focus-log';
import { preferences } from '@/lib/storage/preferences/live';

const NO_RECORDS: FocusRecords = { absences: [], events: [] };

function withUpdate(known: FocusRecords, update: FocusRecords): FocusRecords {
  const absences = new Map([...known.absences, ...update.absences].map((absence) => [absence.id, absence]));
  const recent = known.events.slice(-update.events.length * 2);
  const events = update.events.filter(
    ({ at, name }) => !recent.some((other) => other.at === at && other.name === name),
  );
  return {
    absences: update.absences.length > 0 ? [...absences.values()] : known.absences,
    events: [...known.events, ...events],
  };
}

/** The stored focus log as an extension page sees it, kept up to date. It is loaded when `records` is first watched. */
export class StoredLog {
  readonly fault = signal<Fault | undefined>(undefined);
  readonly records = signal(NO_RECORDS, { watched: () => queueMicrotask(() => this.#open()) });
  #channel: BroadcastChannel | undefined;
  readonly #enqueue = queue();

  #open(): void {
    if (this.#channel) return;
    this.#channel = new BroadcastChannel(FOCUS_CHANNEL);
    this.#channel.onmessage = ({ data }: MessageEvent<FocusRecords | null>) =>
      this.#update(async () => (data ? withUpdate(this.records.peek(), data) : NO_RECORDS));
    const days = computed(() => preferences.value.focusRetention);
    effect(() => {
      const retentionDays = days.value;
      this.#update(() => readFocusRecords(retentionDays));
    });
    // An absence may still be open because its page went away before it could end the absence.
    askBackground('tidyFocusLog').catch(swallow());
  }

  #update(next: () => Promise<FocusRecords>): void {
    void this.#enqueue(async () => {
      try {
        this.records.value = await next();
      } catch (error) {
        this.fault.value = faultOf(error);
      }
    });
  }
}
