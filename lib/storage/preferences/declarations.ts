/** Declares every preference with its schema and its default, and converts preferences to and from stored records. */

import * as v from 'valibot';
import { BINDABLE_KEYS, MODIFIER_SETS } from '@/lib/core/shortcuts/chords';
import { canonicalLanguage, UI_LANGUAGES } from '@/lib/core/util/languages';

interface Declaration<Value> {
  schema: v.GenericSchema<unknown, Value>;
  fallback: Value;
}

function declare<Value>(schema: v.GenericSchema<unknown, Value>, fallback: NoInfer<Value>): Declaration<Value> {
  return { schema, fallback };
}

const between = (min: number, max: number): v.GenericSchema<unknown, number> =>
  v.pipe(v.number(), v.minValue(min), v.maxValue(max));

const languageTag = v.pipe(
  v.string(),
  v.check((tag) => canonicalLanguage(tag) !== undefined),
);
const colour = v.pipe(v.string(), v.regex(/^#[\da-f]{6}$/i));
const site = v.pipe(v.string(), v.nonEmpty());
const speed = between(0.25, 4);

/** The preferences that a site can override. An absent field follows the general setting. */
const SITE_FIELDS = {
  defaultSpeed: v.optional(speed),
  captions: v.optional(v.boolean()),
  descriptions: v.optional(v.boolean()),
  readAloud: v.optional(v.boolean()),
  shortcuts: v.optional(v.boolean()),
  focusLog: v.optional(v.boolean()),
};

/** Every preference, under its key in storage. */
const DECLARATIONS = {
  theme: declare(v.picklist(['system', 'light', 'dark']), 'system'),
  /** Empty for the browser's language. */
  uiLanguage: declare(v.picklist(['', ...UI_LANGUAGES]), ''),
  contrast: declare(v.picklist(['normal', 'high']), 'normal'),
  /** In percent of the browser's text size. */
  textSize: declare(between(50, 300), 100),

  readingFont: declare(v.picklist(['system', 'legible', 'serif', 'monospace']), 'system'),
  lineSpacing: declare(between(1, 3), 1.6),
  /** In em. */
  letterSpacing: declare(between(0, 0.5), 0),
  /** In order of preference. The browser's languages follow them. */
  languages: declare(v.array(languageTag), []),
  /** Shown beside the first language wherever a player has a track in it. Empty for none. */
  secondLanguage: declare(v.union([v.literal(''), languageTag]), ''),
  /** Whether the transcript scrolls to follow playback. */
  follow: declare(v.boolean(), true),
  layout: declare(v.picklist(['paragraphs', 'lines', 'lyrics']), 'paragraphs'),
  timestamps: declare(v.boolean(), true),
  /** Whether a file's comments and header show in the transcript. */
  notes: declare(v.boolean(), false),

  captions: declare(v.boolean(), false),
  /** Generic families only. A page could define a named font, and learn the text from the glyphs that load. */
  captionFont: declare(v.picklist(['sans-serif', 'serif', 'monospace', 'cursive']), 'sans-serif'),
  /** In percent of a base size that scales with the picture. */
  captionSize: declare(between(50, 400), 100),
  captionColor: declare(colour, '#ffffff'),
  captionBackground: declare(colour, '#000000'),
  /** The opacity of the background, in percent. */
  captionOpacity: declare(between(0, 100), 80),
  captionEdge: declare(v.picklist(['none', 'outline', 'shadow', 'raised', 'depressed']), 'none'),
  captionPlace: declare(v.picklist(['over', 'below']), 'over'),

  descriptions: declare(v.boolean(), false),
  describeBy: declare(v.picklist(['voice', 'screenReader', 'none']), 'voice'),
  showDescriptions: declare(v.boolean(), false),
  descriptionPause: declare(v.picklist(['never', 'whenNeeded', 'always']), 'whenNeeded'),
  describedVersion: declare(v.boolean(), false),
  /** Whether text descriptions are also spoken during a described version, which has its own narration. */
  speakOverVersion: declare(v.boolean(), false),
  readAloud: declare(v.boolean(), false),
  /** A voice's name, or empty for one that fits the text's language. */
  voice: declare(v.string(), ''),
  voiceRate: declare(between(0.5, 4), 1),
  voicePitch: declare(between(0, 2), 1),
  /** In percent. */
  voiceVolume: declare(between(0, 100), 100),
  /** The volume of the media while the voice speaks, in percent. */
  duckTo: declare(between(0, 100), 30),

  signLanguage: declare(v.boolean(), false),
  /** `x` and `y` are shares of the free space around the window, and `width` is a share of the frame's width. */
  signWindow: declare(v.object({ x: between(0, 1), y: between(0, 1), width: between(0.1, 1) }), {
    x: 1,
    y: 0,
    width: 0.3,
  }),

  /** In seconds. */
  seekStep: declare(between(1, 600), 10),
  defaultSpeed: declare(speed, 1),
  rememberSpeed: declare(v.boolean(), true),
  rememberVolume: declare(v.boolean(), true),
  /** The remembered volume. Null until the user has set one. */
  volume: declare(v.nullable(between(0, 1)), null),
  rememberPosition: declare(v.boolean(), true),
  pauseAfterCue: declare(v.boolean(), false),
  /** What a time range in a URL does: play once, confine the player to the range, or be left to the browser. */
  fragments: declare(v.picklist(['once', 'always', 'off']), 'once'),
  /** Whether the transcript of everything that is played is saved to the library. */
  keepWatched: declare(v.boolean(), false),

  shortcuts: declare(v.boolean(), true),
  shortcutModifiers: declare(v.picklist(MODIFIER_SETS), 'Alt+Shift'),
  /** The keys that differ from the default, by action. An empty string means no key. */
  shortcutKeys: declare(v.record(v.string(), v.picklist(['', ...BINDABLE_KEYS])), {}),

  /** Whether the focus is logged on pages with media. `focusLogVerona` decides for pages with a Verona player. */
  focusLog: declare(v.boolean(), false),
  focusLogVerona: declare(v.boolean(), true),
  /** In milliseconds. */
  shortestAbsence: declare(between(100, 60_000), 500),
  /** In days. */
  focusRetention: declare(between(1, 3650), 30),
  warnOnReturn: declare(v.boolean(), false),
  pauseOnLeave: declare(v.boolean(), false),
  /** In seconds. */
  rewindOnReturn: declare(between(0, 60), 0),
  /** The exact host names on which Sidecue may control Verona modules. */
  veronaControl: declare(v.array(site), []),

  /** The host names on which Sidecue is switched off, each including its subdomains. */
  sitesOff: declare(v.array(site), []),
  /** Each site's overrides. */
  sites: declare(v.array(v.object({ site, ...SITE_FIELDS })), []),

  /** Whether errors that Sidecue recovers from are written to the browser's console. */
  debugLog: declare(v.boolean(), false),
};

export type Preferences = { [Key in keyof typeof DECLARATIONS]: (typeof DECLARATIONS)[Key]['fallback'] };
export type PreferenceKey = keyof Preferences;
/** The keys of the preferences whose values have the type `Value`. */
export type KeyOf<Value> = { [Key in PreferenceKey]: Preferences[Key] extends Value ? Key : never }[PreferenceKey];
export type SiteKey = keyof typeof SITE_FIELDS;
export type SiteSettings = Preferences['sites'][number];

export const PREFERENCE_KEYS = Object.keys(DECLARATIONS) as PreferenceKey[];
export const SITE_KEYS = Object.keys(SITE_FIELDS) as SiteKey[];
/**
 * These do not sync. The volume and the sign window depend on the speakers and the screen, permission to control Verona
 * must not follow a user into an exam, and the debug log is for one investigation.
 */
export const DEVICE_KEYS: readonly PreferenceKey[] = ['volume', 'signWindow', 'veronaControl', 'debugLog'];

const VERSION = 1;

export function isValueOf(key: PreferenceKey, value: unknown): boolean {
  return v.is(DECLARATIONS[key].schema, value);
}

/** Each preference is a separate record, so that two devices can change different preferences without conflict. */
export function toRecord(key: PreferenceKey, value: unknown): unknown {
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
