import * as v from 'valibot';
import type { Collector, LineNumber } from '@/lib/core/transcript/collector';
import { createItemLocator } from '@/lib/core/transcript/syntax/json';
import { clockSeconds, MAX_SECONDS } from '@/lib/core/transcript/syntax/timing';
import { roundToThousandths } from '@/lib/core/util/numbers';
import type { Parsed, Wanted } from '../reader';

export type Fields = Partial<Record<string, unknown>>;

/** Gives undefined for a document of another shape. */
export type JsonReader = (source: JsonSource) => Parsed | undefined;

const InRange = v.pipe(v.number(), v.minValue(0), v.maxValue(MAX_SECONDS / 2), v.transform(roundToThousandths));
/** A number, or a string such as "1.5" or "00:00:01,500". */
export const Seconds = v.pipe(v.union([v.number(), v.pipe(v.string(), v.transform(clockSeconds))]), InRange);
export const SecondsFromMs = v.pipe(
  v.number(),
  v.transform((milliseconds) => milliseconds / 1000),
  InRange,
);
export const Speaker = v.nullish(v.pipe(v.union([v.string(), v.number()]), v.transform(String)));

const TIME_KEY = /^(?:start|end|begin|offsets|duration)|Ms$/;

/** The members of an object. Anything else has none. */
export function fieldsOf(value: unknown): Fields {
  return typeof value === 'object' && value !== null ? (value as Fields) : {};
}

export function listOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}

/** Whether some object in the list has this key, so that one damaged item does not hide the format. */
export function hasKey(list: unknown, key: string): boolean {
  return listOf(list).some((item) => fieldsOf(item)[key] !== undefined);
}

/** A parsed document that still knows the lines of its text. */
export class JsonSource {
  readonly root: Fields;
  readonly lineOf: (list: readonly unknown[], index: number) => number;

  constructor(
    text: string,
    readonly document: unknown,
    readonly found: Collector,
    readonly wanted: Wanted,
  ) {
    this.root = fieldsOf(document);
    this.lineOf = createItemLocator(text, document);
  }

  /** The items of a list that fit the schema. Each of the others gives a warning. */
  *items<Item>(list: unknown, schema: v.GenericSchema<unknown, Item>): Generator<[Item, LineNumber]> {
    const items = listOf(list);
    for (const [index, item] of items.entries()) {
      const line = (): number => this.lineOf(items, index);
      const result = v.safeParse(schema, item, { abortEarly: true });
      if (result.success) yield [result.output, line];
      else this.found.warn(TIME_KEY.test(v.getDotPath(result.issues[0]) ?? '') ? 'badTiming' : 'skippedBlock', line);
      // A short list inside an item says nothing of the whole.
      if (items.length > 100) this.found.advance(index, items.length);
    }
  }
}
