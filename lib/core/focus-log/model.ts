import * as v from 'valibot';

const DESTINATIONS = ['tab', 'window', 'panel', 'browser'] as const;

/**
 * Where the focus went. `window` is another window or another program, and `browser` is a part of the same window, such
 * as the address bar.
 */
export type Destination = (typeof DESTINATIONS)[number];

const text = v.optional(v.string());

/** What was showing when the user left. `unit` and `page` are a Verona player's, and `mediaTime` is in seconds. */
const SCENE = v.object({ player: text, unit: text, page: text, mediaTime: v.optional(v.number()) });

/** A span of the media that played while the user was away. `at` is when the user came back. */
const MISSED_SPAN = v.object({ mediaKey: v.string(), start: v.number(), end: v.number(), at: v.number() });

/** One period during which the user was away from a page. Times are epoch milliseconds. */
export const ABSENCE = v.object({
  id: v.string(),
  /** The host name of the page that was left. */
  site: v.string(),
  start: v.number(),
  /** For an ongoing absence, the last time that the user was known to be away. */
  end: v.number(),
  /** `closed` and `navigated`: the page ended before the user returned. `interrupted`: the browser or Sidecue did. */
  ending: v.picklist(['ongoing', 'returned', 'closed', 'navigated', 'interrupted']),
  /** Each place that the focus went to, in order. Empty if none is known. */
  wentTo: v.array(v.picklist(DESTINATIONS)),
  ...SCENE.entries,
  /** What played meanwhile, in seconds of the media. */
  missed: v.array(MISSED_SPAN),
  /** The page has unloaded, and it is not yet known whether the tab was closed too. */
  isUnsettled: v.optional(v.boolean()),
  /** An id for the tab, valid for as long as the browser runs. */
  visit: text,
});

/** A single change of focus or visibility. `at` is in epoch milliseconds. */
export const RAW_EVENT = v.object({
  at: v.number(),
  site: v.string(),
  name: v.picklist([
    'focus',
    'blur',
    'hidden',
    'visible',
    'enteredFullScreen',
    'leftFullScreen',
    'playerFocus',
    'playerBlur',
    ...DESTINATIONS,
  ]),
});

export type Absence = v.InferOutput<typeof ABSENCE>;
export type RawEvent = v.InferOutput<typeof RAW_EVENT>;
export type Scene = v.InferOutput<typeof SCENE>;
export type MissedSpan = v.InferOutput<typeof MISSED_SPAN>;

/** What the background finds when the focus has moved. */
export interface FocusContext {
  /** Absent when the user is back. */
  destination?: Destination;
  scene: Scene;
  /** What played while the user was away. It is filled only when the user has just come back. */
  missed: MissedSpan[];
}

export interface FocusRecords {
  absences: Absence[];
  events: RawEvent[];
}

/** In milliseconds. */
export function absenceLength({ start, end, ending }: Absence, now: number): number {
  return (ending === 'ongoing' ? Math.max(now, end) : end) - start;
}
