/** What is stored for a piece of media. Each record carries the version of its shape. */
import * as v from 'valibot';
import type { Edit, History } from '@/lib/editing/history';
import type { Cue } from '@/lib/transcript/model';
import { fieldsOf } from '@/lib/untrusted';

/** A transcript that the user has opened, fetched or pasted, as the bytes that it came in. */
export interface Attachment {
  id: string;
  name: string;
  bytes: Uint8Array;
  /** Epoch milliseconds. */
  addedAt: number;
  /** Where it was fetched from. */
  address?: string;
  /** The user's choice. */
  encoding?: string;
  /** It names further files or chapters, each of which is a track. */
  isManifest?: boolean;
  /** Absent for speech. */
  kind?: 'descriptions';
}

/** The edits of one track, whose id it has. */
export interface Correction extends History {
  id: string;
  label: string;
  language: string;
  changedAt: number;
}

/** A track's cues as they were when it was first edited. Edits apply to these, whatever the site serves later. */
export interface Original {
  id: string;
  cues: Cue[];
  untimed?: true;
}

/** What the user has picked for the media. An empty track id means "none", and an absent one "as Sidecue sees fit". */
export interface Choices {
  id: 'choices';
  trackId?: string;
  secondTrackId?: string;
  descriptionsId?: string;
  metadataId?: string;
  /** By track id. */
  encodings?: Readonly<Record<string, string>>;
  describedAddress?: string;
}

/** The user's sign-language video for the media. */
export interface SignVideo {
  id: 'sign';
  name: string;
  /** A file, or an address. */
  source: Blob | string;
  addedAt: number;
}

export interface Records {
  attachments: Attachment;
  corrections: Correction;
  originals: Original;
  choices: Choices;
  videos: SignVideo;
}

export type StoreName = keyof Records;

export const RECORD_VERSION = 1;

// A schema for each of 500,000 cues would take seconds.
const cues = v.custom<Cue[]>(
  (list) =>
    Array.isArray(list) &&
    list
      .map(fieldsOf)
      .every(({ start, end, text }) => typeof text === 'string' && Number.isFinite(start) && Number.isFinite(end)),
);

const edit: v.GenericSchema<Edit> = v.variant('kind', [
  v.object({ kind: v.literal('replace'), at: v.number(), count: v.number(), cues, typing: v.optional(v.string()) }),
  v.object({ kind: v.literal('rename'), from: v.string(), to: v.string() }),
  v.object({ kind: v.literal('retime'), timing: v.object({ offset: v.number(), scale: v.number() }) }),
  v.object({ kind: v.literal('restore') }),
]);

const common = { version: v.literal(RECORD_VERSION), id: v.string() };

const text = v.optional(v.string());

const SCHEMAS = {
  attachments: v.object({ ...common, name: v.string(), bytes: v.instance(Uint8Array), addedAt: v.number() }),
  corrections: v.object({
    ...common,
    label: v.string(),
    language: v.string(),
    changedAt: v.number(),
    edits: v.array(edit),
    done: v.number(),
  }),
  originals: v.object({ ...common, cues }),
  choices: v.object({
    ...common,
    trackId: text,
    secondTrackId: text,
    descriptionsId: text,
    metadataId: text,
    encodings: v.optional(v.record(v.string(), v.string())),
    describedAddress: text,
  }),
  videos: v.object({ ...common, name: v.string(), source: v.union([v.blob(), v.string()]), addedAt: v.number() }),
};

export function isRecordOf<Name extends StoreName>(store: Name, record: unknown): record is Records[Name] {
  return v.is(SCHEMAS[store], record);
}
