import { CueBuilder } from '@/lib/core/transcript/cue-builder';
import { endAtNextStart } from '@/lib/core/transcript/cue-times';
import type { Cue } from '@/lib/core/transcript/model';
import type { ContainerTrack } from '../container';
import { trackLanguage, utf8 } from '../text';
import { Fields } from './fields';
import { bytesOf, type Stretch } from './frames';

interface Entry {
  text: string;
  start: number;
}

const MILLISECONDS = 2;
/** The content types "other", lyrics and transcription. The later ones are for chords, trivia and the like. */
const LAST_SPOKEN_TYPE = 2;
const MAX_HEADER_BYTES = 1024;
/** An entry has at least five bytes, so this also keeps the cues under their limit. */
const MAX_FRAME_BYTES = 2 * 1024 * 1024;

/** Makes a track of an `SYLT` frame, unless its times count MPEG frames or its text is not what is heard. */
export async function syncedTextTrack(body: Stretch, id: string): Promise<ContainerTrack | undefined> {
  const header = new Fields(await bytesOf(body, MAX_HEADER_BYTES));
  const encoding = header.uint(1);
  const language = trackLanguage(utf8(header.take(3)));
  if (header.uint(1) !== MILLISECONDS || header.uint(1) > LAST_SPOKEN_TYPE) return undefined;
  const label = header.string(encoding);
  const list = { ...body, start: body.start + header.offset };
  return {
    id,
    label,
    language,
    kind: 'subtitles',
    isDefault: false,
    isForced: false,
    async read({ onProgress, signal } = {}) {
      const fields = new Fields(await bytesOf(list, MAX_FRAME_BYTES));
      signal?.throwIfAborted();
      const entries: Entry[] = [];
      while (!fields.isAtEnd) {
        const text = fields.string(encoding);
        if (!fields.isAtEnd) entries.push({ text, start: fields.uint(4) / 1000 });
      }
      onProgress?.(1);
      return { cues: cuesOf(entries), missing: fields.offset < list.end - list.start ? 1 : 0 };
    },
  };
}

/** Where entries are syllables, a line break begins each line. Otherwise each entry is a line. */
function cuesOf(entries: readonly Entry[]): Cue[] {
  const breaksLine = ({ text }: Entry): boolean => /^[\r\n]/.test(text);
  const hasSyllables = entries.some(breaksLine);
  const lines: [Entry, ...Entry[]][] = [];
  for (const entry of entries) {
    const line = hasSyllables && !breaksLine(entry) ? lines.at(-1) : undefined;
    if (line) line.push(entry);
    else lines.push([entry]);
  }
  // A line without text is kept until it has ended the line before it.
  const cues = lines.map((line) => {
    const builder = new CueBuilder();
    for (const { text, start } of line) {
      if (line.length > 1) builder.stamp(start);
      builder.write(text);
    }
    const span = { start: line[0].start, end: Infinity };
    return builder.finish(span) ?? { ...span, text: '' };
  });
  endAtNextStart(cues);
  return cues.filter(({ text }) => text);
}
