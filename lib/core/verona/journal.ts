import { type Fields, labelOf } from '@/lib/core/util/untrusted';
import { messageSize, redact } from './redact';
import type { MessageDirection } from './vocabulary';

export const MAX_ENTRIES = 1000;
const MAX_CHARACTERS = 2_000_000;

export interface JournalEntry {
  /** Counts from 0 in its own journal. */
  number: number;
  /** Epoch milliseconds. */
  at: number;
  way: MessageDirection;
  /** Sidecue sent it, at the user's wish. */
  isOurs?: boolean;
  type: string;
  size: number;
  /** The message as JSON, with what is secret or long left out. */
  json: string;
}

/** The latest messages that one window has received. */
export class Journal {
  #entries: (JournalEntry & { openJson: string })[] = [];
  #count = 0;
  #characters = 0;

  add(message: Fields, heading: Pick<JournalEntry, 'at' | 'way' | 'isOurs'>): void {
    // Text, since a slice of a string would keep the whole of a huge message alive.
    const [json = '', openJson = ''] = [false, true].map((showsAll) => JSON.stringify(redact(message, showsAll)));
    this.#entries.push({
      ...heading,
      number: this.#count++,
      type: labelOf(message.type),
      size: messageSize(message),
      json,
      openJson,
    });
    this.#characters += json.length + openJson.length;
    while (this.#entries.length > MAX_ENTRIES || this.#characters > MAX_CHARACTERS) {
      const oldest = this.#entries.shift();
      this.#characters -= (oldest?.json.length ?? 0) + (oldest?.openJson.length ?? 0);
    }
  }

  since(first: number, showsAll: boolean): JournalEntry[] {
    return this.#entries
      .filter(({ number }) => number >= first)
      .map(({ openJson, ...entry }) => (showsAll ? { ...entry, json: openJson } : entry));
  }
}
