import * as v from 'valibot';

const DESTINATIONS = ['tab', 'window', 'panel', 'browser'] as const;

/** `window` is another window or another program, and `browser` a part of its window such as the address bar. */
export type Destination = (typeof DESTINATIONS)[number];

const text = v.optional(v.string());

/** What was on show when the user left. */
const SCENE = v.object({ player: text, unit: text, page: text, mediaTime: v.optional(v.number()) });

/** `at` is when the user came back to it. */
const MISSED_SPAN = v.object({ mediaKey: v.string(), start: v.number(), end: v.number(), at: v.number() });

/** Times are epoch milliseconds. */
export const ABSENCE = v.object({
  id: v.string(),
  /** The host name of the page that was left. */
  site: v.string(),
  start: v.number(),
  /** While it lasts, when it was last known to. */
  end: v.number(),
  /** `closed` and `navigated` tell that the page went first, and `interrupted` that the browser or Sidecue did. */
  ending: v.picklist(['ongoing', 'returned', 'closed', 'navigated', 'interrupted']),
  /** In order. Empty where nothing is known. */
  wentTo: v.array(v.picklist(DESTINATIONS)),
  ...SCENE.entries,
  /** What played meanwhile, in seconds of the media. */
  missed: v.array(MISSED_SPAN),
  /** Its page has gone, and it is not yet known whether the tab has too. */
  isUnsettled: v.optional(v.boolean()),
  /** Names the tab, for as long as the browser runs. */
  visit: text,
});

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
  /** What has played since the user last looked away, if they now look again. */
  missed: MissedSpan[];
}

export interface FocusRecords {
  absences: Absence[];
  events: RawEvent[];
}

export function absenceLength({ start, end, ending }: Absence, now: number): number {
  return (ending === 'ongoing' ? Math.max(now, end) : end) - start;
}
