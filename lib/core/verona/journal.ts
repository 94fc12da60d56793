import { type Fields, labelOf } from '@/lib/core/util/untrusted';
import { messageSize, redact } from './redact';
import type { MessageDirection } from './vocabulary';

export const MAX_ENTRIES = 1000;
const MAX_CHARACTERS = 2_000_000;

export interface JournalEntry {
  /** The entry's position in its own journal, from 0. */
  number: number;
  /** Epoch milliseconds. */
  at: number;
  way: MessageDirection;
  /** Sidecue sent the message, at the user's request. */
  isOurs?: boolean;
  type: string;
  /** The approximate length of the original message, in characters. */
  size: number;
  /** The message as JSON, with secret and long values left out. */
  json: string;
}

/** The latest messages that one window has received. */
export class Journal {
  #entries: (JournalEntry & { unredactedJson: string })[] = [];
  #count = 0;
  #characters = 0;

  add(message: Fields, heading: Pick<JournalEntry, 'at' | 'way' | 'isOurs'>): void {
    // Stored as JSON text, since a slice of a string would keep the whole of a huge message in memory.
    const json = JSON.stringify(redact(message, false));
    const unredactedJson = JSON.stringify(redact(message, true));
    this.#entries.push({
      ...heading,
      number: this.#count++,
      type: labelOf(message.type),
      size: messageSize(message),
      json,
      unredactedJson,
    });
    this.#characters += json.length + unredactedJson.length;
    while (this.#entries.length > MAX_ENTRIES || this.#characters > MAX_CHARACTERS) {
      const oldest = this.#entries.shift();
      this.#characters -= (oldest?.json.length ?? 0) + (oldest?.unredactedJson.length ?? 0);
    }
  }

  /** The entries from number `first` on. With `showsAll`, their JSON includes the values that may be secret. */
  since(first: number, showsAll: boolean): JournalEntry[] {
    return this.#entries
      .filter(({ number }) => number >= first)
      .map(({ unredactedJson, ...entry }) => (showsAll ? { ...entry, json: unredactedJson } : entry));
  }
}
