import * as v from 'valibot';

const url = (pattern: RegExp): v.GenericSchema<unknown, string> => v.pipe(v.string(), v.regex(pattern));

export const MEDIA_ORIGIN = v.object({
  title: v.string(),
  service: v.string(),
  /** The page's URL. Empty if it is unknown or cannot be opened again. */
  page: url(/^$|^(https?|file):/),
  /** The URL of the service's embedded player. */
  embed: v.optional(url(/^https?:/)),
  duration: v.optional(v.number()),
  /** The media file's URL works only with a signature, which expires. */
  isSigned: v.optional(v.boolean()),
  /** The page has other players too. */
  isAmongOthers: v.optional(v.boolean()),
});

/** Where a media item was found. */
export type MediaOrigin = v.InferOutput<typeof MEDIA_ORIGIN>;
