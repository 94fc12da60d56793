import * as v from 'valibot';

const url = (pattern: RegExp): v.GenericSchema<unknown, string> => v.pipe(v.string(), v.regex(pattern));

export const MEDIA_ORIGIN = v.object({
  title: v.string(),
  service: v.string(),
  /** Empty where it is not known, or cannot be opened again. */
  page: url(/^$|^(https?|file):/),
  /** The address of the service's player. */
  embed: v.optional(url(/^https?:/)),
  duration: v.optional(v.number()),
  /** The file's own address works only with a signature, which expires. */
  isSigned: v.optional(v.boolean()),
  /** The page has other players too. */
  isAmongOthers: v.optional(v.boolean()),
});

/** Where a piece of media was found. */
export type MediaOrigin = v.InferOutput<typeof MEDIA_ORIGIN>;
