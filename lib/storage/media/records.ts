/** What is stored for a media item. Each record carries the version of its shape. */

import * as v from 'valibot';
import type { Clip } from '@/lib/core/clips/clip';
import type { Edit, History } from '@/lib/core/editing/history';
import type { TrackInfo } from '@/lib/core/tracks/track';
import { isCueList } from '@/lib/core/transcript/is-cue';
import type { Cue } from '@/lib/core/transcript/model';
import { LIMITS } from '@/lib/core/util/limits';
import { fieldsOf } from '@/lib/core/util/untrusted';
import { JOB_STATE, type JobState } from './job-state';

/** A transcript that the user has opened, fetched or pasted, as the bytes that it came in. */
export interface Attachment {
  id: string;
  name: string;
  bytes: Uint8Array;
  /** Epoch milliseconds. */
  addedAt: number;
  /** The URL that the transcript was fetched from. */
  address?: string;
  /** The text encoding, if the user has chosen one. */
  encoding?: string;
  /** The file is a manifest that lists further files or chapters, each of which is a track. */
  isManifest?: boolean;
  /** Absent for a transcript of speech. */
  kind?: 'descriptions';
}

/** The user's edits of one track. `id` is the track's id. */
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

/** What the user has picked for the media. An empty track id means "none", and an absent one lets Sidecue choose. */
export interface Choices {
  id: 'choices';
  trackId?: string;
  secondTrackId?: string;
  descriptionsId?: string;
  metadataId?: string;
  /** The text encodings that the user has chosen, by track id. */
  encodings?: Readonly<Record<string, string>>;
  /** The URL of a version of the media with audio description. */
  describedAddress?: string;
  /** The origins on which that URL may be used, since a page can see the URL of what it plays. */
  describedOrigins?: readonly string[];
}

/** The user's sign-language video for the media. */
export interface SignVideo {
  id: 'sign';
  name: string;
  /** The video file, or its URL. */
  source: Blob | string;
  /** The origins on which the URL may be used. */
  origins?: readonly string[];
  addedAt: number;
}

/** A saved copy of a track, under the track's id, or a generated transcript. */
export interface SavedTranscript
  extends Pick<TrackInfo, 'id' | 'label' | 'language' | 'kind' | 'generated' | 'partial'> {
  cues: Cue[];
  untimed?: true;
  savedAt: number;
  /** Present while a generated transcript is unfinished. */
  job?: JobState;
}

/** The type of record in each store. */
export interface Records {
  attachments: Attachment;
  corrections: Correction;
  originals: Original;
  choices: Choices;
  videos: SignVideo;
  transcripts: SavedTranscript;
  clips: Clip;
}

export type StoreName = keyof Records;

/** Everything that is stored for one media item. */
export type SavedData = { readonly [Name in StoreName]: readonly Records[Name][] };

export const RECORD_VERSION = 1;

const id = v.string();
const text = v.optional(v.string());
const flag = v.optional(v.boolean());
const untimed = v.optional(v.literal(true));
const cues = v.custom<Cue[]>(isCueList);
const number = v.pipe(v.number(), v.finite());
const amount = v.pipe(number, v.minValue(0));
const count = v.pipe(amount, v.integer());
const webUrl = v.pipe(v.string(), v.regex(/^https?:/));

const edit: v.GenericSchema<Edit> = v.variant('kind', [
  v.object({ kind: v.literal('replace'), at: count, count, cues, typing: text }),
  v.object({ kind: v.literal('rename'), from: v.string(), to: v.string() }),
  v.object({ kind: v.literal('retime'), timing: v.object({ offset: number, scale: amount }) }),
  v.object({ kind: v.literal('restore') }),
  v.object({
    kind: v.literal('outline'),
    paragraphs: v.array(number),
    chapters: v.array(v.object({ start: number, title: v.string() })),
  }),
]);

const region = v.object({ unit: v.picklist(['pixel', 'percent']), x: count, y: count, width: count, height: count });

export const SCHEMAS: { [Name in StoreName]: v.GenericSchema<unknown, Records[Name]> } = {
  attachments: v.object({
    id,
    name: v.string(),
    bytes: v.custom<Uint8Array>((bytes) => bytes instanceof Uint8Array && bytes.length <= LIMITS.transcriptBytes),
    addedAt: number,
    address: text,
    encoding: text,
    isManifest: flag,
    kind: v.optional(v.literal('descriptions')),
  }),
  corrections: v.object({
    id,
    label: v.string(),
    language: v.string(),
    changedAt: number,
    edits: v.array(edit),
    done: count,
  }),
  originals: v.object({ id, cues, untimed }),
  choices: v.object({
    id: v.literal('choices'),
    trackId: text,
    secondTrackId: text,
    descriptionsId: text,
    metadataId: text,
    encodings: v.optional(v.record(v.string(), v.string())),
    describedAddress: v.optional(v.union([v.literal(''), webUrl])),
    describedOrigins: v.optional(v.array(v.string())),
  }),
  videos: v.object({
    id: v.literal('sign'),
    name: v.string(),
    source: v.union([v.blob(), webUrl]),
    origins: v.optional(v.array(v.string())),
    addedAt: number,
  }),
  transcripts: v.object({
    id,
    label: v.string(),
    language: v.string(),
    kind: v.picklist(['captions', 'subtitles', 'descriptions', 'chapters', 'metadata']),
    cues,
    untimed,
    generated: flag,
    partial: flag,
    savedAt: number,
    job: v.optional(JOB_STATE),
  }),
  clips: v.pipe(
    v.object({
      id,
      start: amount,
      end: amount,
      title: v.string(),
      note: v.string(),
      quote: v.string(),
      region: v.optional(region),
      rank: number,
      past: v.optional(v.array(number)),
      changedAt: number,
    }),
    v.check(({ start, end }) => start <= end),
  ),
};

export const STORES = Object.keys(SCHEMAS) as readonly StoreName[];
export const NOTHING_SAVED = Object.fromEntries(STORES.map((store) => [store, []])) as unknown as SavedData;

export function toStored(record: object, mediaKey: string): object {
  return { ...record, mediaKey, version: RECORD_VERSION };
}

/** Returns undefined for a record that is damaged or from a newer release. */
export function fromStored<Name extends StoreName>(store: Name, stored: unknown): Records[Name] | undefined {
  const result = fieldsOf(stored).version === RECORD_VERSION ? v.safeParse(SCHEMAS[store], stored) : undefined;
  return result?.success ? result.output : undefined;
}
