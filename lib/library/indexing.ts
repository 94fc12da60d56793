/** The search index: for each entry its plain texts, and their signature. It is derived, and made anew when stale. */
import { coalesced } from '@/lib/lifetime';
import { database, transact } from '@/lib/storage/database';
import { bytesOf, type Entry, readEntry } from '@/lib/storage/entries';
import { loadKept } from '@/lib/storage/kept';
import type { Clip } from '@/lib/storage/records';
import type { Cue } from '@/lib/transcript/model';
import { SearchIndex } from '@/lib/transcript/search-index';
import { fieldsOf } from '@/lib/untrusted';
import { signatureOf } from './signature';
import { transcriptsIn } from './transcripts';

/** Raise it when the texts, their folding or the signatures change. Every index is then made anew. */
const INDEX_VERSION = 1;
const QUIET_TIME = 5000;
/** Indexing more would stall a panel, so the library does it before its next search. */
const MOST_BYTES_IN_PASSING = 2_000_000;

/** A run of text within which a phrase is found. */
export interface Text {
  kind: 'title' | 'clip' | 'transcript';
  label: string;
  cues: Cue[];
  untimed?: true;
  clip?: Clip;
}

export interface Signature {
  revision: string;
  bits: Uint8Array;
}

function isCurrent(record: unknown, { revision }: Entry): boolean {
  return fieldsOf(record).version === INDEX_VERSION && fieldsOf(record).revision === revision;
}

function textOfClip(clip: Clip): Text {
  const cues = [clip.title, clip.note, clip.quote].filter(Boolean).map((text) => ({ start: 0, end: 0, text }));
  return { kind: 'clip', label: clip.title, cues, clip };
}

/** It gives the index even where storage refuses it, so that search works on a full disk. */
export async function makeIndex(mediaKey: string): Promise<{ texts: Text[]; signature: Signature } | undefined> {
  const { kept, entry } = await loadKept(mediaKey);
  if (!entry) return undefined;
  const texts: Text[] = [
    { kind: 'title', label: '', cues: [{ start: 0, end: 0, text: entry.source.title }], untimed: true },
    ...kept.clips.toSorted((a, b) => a.start - b.start).map(textOfClip),
    ...(await transcriptsIn(kept)).map(({ label, cues, untimed }) => ({
      kind: 'transcript' as const,
      label,
      untimed,
      cues: cues.map(({ start, end, text }) => ({ start, end, text })),
    })),
  ];
  const { revision } = entry;
  const bits = signatureOf(texts.map(({ cues }) => new SearchIndex(cues).text));
  await transact(async (writing) => {
    if ((await readEntry(writing, mediaKey))?.revision !== revision) return;
    await writing.objectStore('texts').put({ version: INDEX_VERSION, mediaKey, revision, texts });
    await writing.objectStore('signatures').put({ version: INDEX_VERSION, mediaKey, revision, bits });
  }).catch(() => undefined);
  return { texts, signature: { revision, bits } };
}

export async function readTexts(entry: Entry): Promise<Text[]> {
  const record = await (await database()).get('texts', entry.mediaKey);
  const isSound = isCurrent(record, entry) && Array.isArray(record.texts);
  return isSound ? record.texts : ((await makeIndex(entry.mediaKey))?.texts ?? []);
}

/** By media, those of the entries' signatures that are stored and current. */
export async function readSignatures(entries: readonly Entry[]): Promise<Map<string, Signature>> {
  const { store } = (await database()).transaction('signatures');
  const isFew = entries.length < 50;
  const records = await (isFew ? Promise.all(entries.map(({ mediaKey }) => store.get(mediaKey))) : store.getAll());
  const byMedia = new Map(records.map((record) => [record?.mediaKey, record]));
  return new Map(
    entries.flatMap((entry) => {
      const record = byMedia.get(entry.mediaKey);
      return isCurrent(record, entry) && record.bits instanceof Uint8Array ? [[entry.mediaKey, record]] : [];
    }),
  );
}

const changed = new Set<string>();

async function indexChanged(): Promise<void> {
  for (const mediaKey of changed) {
    changed.delete(mediaKey);
    const entry = await readEntry((await database()).transaction(['entries']), mediaKey);
    if (entry && bytesOf(entry) <= MOST_BYTES_IN_PASSING) await makeIndex(mediaKey);
  }
}

// Whatever this leaves undone, the next search does.
const indexChangedSoon = coalesced(QUIET_TIME, () => void indexChanged().catch(() => undefined));

/** Spares the next search the work. */
export function indexSoon(mediaKey: string): void {
  changed.add(mediaKey);
  indexChangedSoon();
}
