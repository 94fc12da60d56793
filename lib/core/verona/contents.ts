/** A unit's answers, definition or coding scheme. They do not leave their frame's memory until control is allowed. */

import { dig, type Fields, fieldsOf, labelOf, listOf, parseJson } from '@/lib/core/util/untrusted';
import { exactId } from './facts';
import { redact } from './redact';
import { isOfUnit, type Stamp, type VeronaState } from './side';
import { isReady, isStart, kindOfType } from './vocabulary';

const MAX_PARTS = 20;
const MAX_PART_LENGTH = 200_000;

/** One named item of a unit's contents, such as one of a player's `dataParts`. */
export interface Part extends Stamp {
  key: string;
  /** The part came with the Start command. */
  isInitial: boolean;
  text: string;
  /** The length of the whole part, of which `text` may be only the beginning. */
  length: number;
}

export interface Answer {
  id: string;
  status: string;
  value: string;
}

function contentsIn(message: Fields): Fields {
  const { unitState, responses, codingScheme, unitDefinition, state } = message;
  const byKind = {
    player: () => fieldsOf(dig(unitState, 'dataParts') ?? { responses: dig(unitState, 'responses') ?? responses }),
    schemer: () => ({ codingScheme }),
    editor: () => ({ unitDefinition }),
    widget: () => ({ state }),
  };
  return byKind[kindOfType(String(message.type)) ?? 'player']();
}

export class UnitContents {
  readonly #parts = new Map<string, Part>();

  /** Stores the parts in a message. Earlier parts stay, since a report may hold only those that have changed. */
  take(message: Fields, at: number): void {
    const isInitial = isStart(String(message.type));
    if (isInitial || isReady(String(message.type))) this.#parts.clear();
    for (const [name, value] of Object.entries(contentsIn(message)).slice(0, MAX_PARTS)) {
      const key = labelOf(name);
      if (value === undefined || (this.#parts.size >= MAX_PARTS && !this.#parts.has(key))) continue;
      const whole = typeof value === 'string' ? value : JSON.stringify(redact(value, true));
      this.#parts.set(key, {
        key,
        isInitial,
        at,
        sessionId: exactId(message.sessionId),
        // A copy, since a slice would keep the whole string in memory.
        text: structuredClone(whole.slice(0, MAX_PART_LENGTH)),
        length: whole.length,
      });
    }
  }

  list(): Part[] {
    return [...this.#parts.values()];
  }
}

/** From the parts that both sides hold, picks the newest under each key that belongs to the current unit. */
export function mergeParts(parts: readonly Part[], unit: Pick<VeronaState, 'since' | 'sessionId'>): Part[] {
  const inOrder = parts.filter(isOfUnit(unit)).sort((a, b) => Number(b.isInitial) - Number(a.isInitial));
  return [...new Map(inOrder.map((part) => [part.key, part])).values()];
}

/** The rows of a part in IQB's standard format for responses. Returns undefined for any other format. */
export function answersIn({ text }: Part): Answer[] | undefined {
  const rows = listOf(parseJson(text)).map(fieldsOf);
  if (rows.length === 0 || rows.some(({ id, status }) => typeof id !== 'string' || typeof status !== 'string'))
    return undefined;
  return rows.map(({ id, status, value = '' }) => ({
    id: labelOf(id),
    status: labelOf(status),
    value: typeof value === 'string' ? value : JSON.stringify(value),
  }));
}
