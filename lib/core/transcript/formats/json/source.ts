import * as v from 'valibot';
import type { Collector, LineNumber } from '@/lib/core/transcript/collector';
import { createItemLocator } from '@/lib/core/transcript/syntax/json';
import { clockSeconds, MAX_SECONDS } from '@/lib/core/transcript/syntax/timing';
import { roundToThousandths } from '@/lib/core/util/numbers';
import { type Fields, fieldsOf, listOf } from '@/lib/core/util/untrusted';
import type { Parsed, ReadHints } from '../reader';

/** Reads one JSON format. Returns undefined for a document of another shape. */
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

/** An invalid value under such a key is reported as bad timing, and any other as a skipped block. */
const TIME_KEY = /^(?:start|end|begin|offsets|duration)|Ms$/;

/** Whether any object in the list has this key. All are checked, so that one damaged item does not hide the format. */
export function hasKey(list: unknown, key: string): boolean {
  return listOf(list).some((item) => fieldsOf(item)[key] !== undefined);
}

/** A parsed JSON document that can still find the line of an item, for warnings. */
export class JsonSource {
  readonly root: Fields;
  readonly lineOf: (list: readonly unknown[], index: number) => number;

  constructor(
    text: string,
    readonly document: unknown,
    readonly collector: Collector,
    readonly hints: ReadHints,
  ) {
    this.root = fieldsOf(document);
    this.lineOf = createItemLocator(text, document);
  }

  /** Yields the items of a list that match the schema, and warns about each of the others. */
  *items<Item>(list: unknown, schema: v.GenericSchema<unknown, Item>): Generator<[Item, LineNumber]> {
    const items = listOf(list);
    for (const [index, item] of items.entries()) {
      const line = (): number => this.lineOf(items, index);
      const result = v.safeParse(schema, item, { abortEarly: true });
      if (result.success) yield [result.output, line];
      else
        this.collector.warn(TIME_KEY.test(v.getDotPath(result.issues[0]) ?? '') ? 'badTiming' : 'skippedBlock', line);
      // A short list is probably nested in an item, and says nothing about overall progress.
      if (items.length > 100) this.collector.advance(index, items.length);
    }
  }
}
