import * as v from 'valibot';
import { canonicalLanguage } from '@/lib/languages';

function declare<Value>(schema: v.GenericSchema<unknown, Value>, fallback: NoInfer<Value>): Declaration<Value> {
  return { schema, fallback };
}

interface Declaration<Value> {
  schema: v.GenericSchema<unknown, Value>;
  fallback: Value;
}

const between = (least: number, most: number): v.GenericSchema<unknown, number> =>
  v.pipe(v.number(), v.minValue(least), v.maxValue(most));

const languageTag = v.pipe(
  v.string(),
  v.check((tag) => canonicalLanguage(tag) !== undefined),
);

/** Every preference, under its key in storage. */
const DECLARATIONS = {
  theme: declare(v.picklist(['system', 'light', 'dark']), 'system'),
  /** In percent of the browser's text size. */
  textSize: declare(between(50, 300), 100),
  /** In seconds. */
  seekStep: declare(between(1, 600), 10),
  defaultSpeed: declare(between(0.25, 4), 1),
  /** In order of preference. The browser's languages follow them. */
  languages: declare(v.array(languageTag), []),
  follow: declare(v.boolean(), true),
  layout: declare(v.picklist(['paragraphs', 'lines', 'lyrics']), 'paragraphs'),
  timestamps: declare(v.boolean(), true),
  /** Whether a file's comments and header show in the transcript. */
  notes: declare(v.boolean(), false),
  /** Host names, each with its subdomains. */
  sitesOff: declare(v.array(v.pipe(v.string(), v.nonEmpty())), []),
};

export type Preferences = { [Key in keyof typeof DECLARATIONS]: (typeof DECLARATIONS)[Key]['fallback'] };
export type PreferenceKey = keyof Preferences;

export const PREFERENCE_KEYS = Object.keys(DECLARATIONS) as PreferenceKey[];

const VERSION = 1;

/** Each preference is a record of its own, so that devices that change different ones do not undo each other. */
export function toRecord<Key extends PreferenceKey>(key: Key, value: Preferences[Key]): unknown {
  return { version: VERSION, value: v.parse(DECLARATIONS[key].schema, value) };
}

/** A record that is missing, damaged or from a newer release reads as the default, and is left as it is. */
export function fromRecords(records: Readonly<Record<string, unknown>>, keys = PREFERENCE_KEYS): Partial<Preferences> {
  const entries = keys.map((key) => {
    const { schema, fallback } = DECLARATIONS[key];
    const record = v.safeParse(v.object({ version: v.literal(VERSION), value: schema }), records[key]);
    return [key, record.success ? record.output.value : fallback];
  });
  return Object.fromEntries(entries);
}

export const DEFAULTS = fromRecords({}) as Preferences;
