import { boxesAt, Cursor } from '@/lib/core/streams/media/boxes';
import type { Sample } from '@/lib/core/streams/media/samples';
import { CueBuilder } from '@/lib/core/transcript/cue-builder';
import { decodeAs } from '@/lib/core/transcript/encoding/text-decoder';
import { type Cue, TEXT_STYLES } from '@/lib/core/transcript/model';
import { unlessDamaged } from '../damage';
import { markedUtf16 } from '../text';
import type { TextTrak } from './text-trak';

interface StyleRun {
  from: number;
  to: number;
  /** The bits for bold, italic and underlined, in the order of `TEXT_STYLES`. */
  face: number;
}

/** The offset of the default style's face in a `tx3g` description. */
const DEFAULT_FACE_AT = 24;
const decoder = new TextDecoder();

/** Reads a sample of 3GPP timed text or of QuickTime text. Both are a length, the text, and boxes that modify it. */
export function timedTextCue({ start, end, data }: Sample, { format, description }: TextTrak): Cue | undefined {
  const fields = new Cursor(data);
  // Styles count characters, and not bytes or UTF-16 units.
  const characters = [...decodeText(fields.take(fields.uint(2)), format)];
  const defaultFace = format === 'tx3g' ? (description[DEFAULT_FACE_AT] ?? 0) : 0;
  const builder = new CueBuilder();
  let written = 0;

  function writeUntil(to: number, face: number): void {
    if (to <= written) return;
    const text = characters.slice(written, to).join('');
    builder.withTags(
      TEXT_STYLES.filter((_, bit) => face & (1 << bit)),
      () => builder.write(text.replace(/\r\n?|[\u0085\u2028\u2029]/g, '\n').replaceAll('\0', '')),
    );
    written = to;
  }

  for (const { from, to, face } of unlessDamaged(() => styleRuns(data.subarray(fields.offset))) ?? []) {
    writeUntil(from, defaultFace);
    writeUntil(to, face);
  }
  writeUntil(characters.length, defaultFace);
  return builder.finish({ start, end });
}

/** Old QuickTime text is in Mac OS Roman, which shows in that it is not valid UTF-8. */
function decodeText(bytes: Uint8Array, format: TextTrak['format']): string {
  const text = markedUtf16(bytes) ?? decoder.decode(bytes);
  return format === 'text' && text.includes('\ufffd') ? decodeAs(bytes, 'macintosh') : text;
}

function styleRuns(modifiers: Uint8Array): StyleRun[] {
  const [styl] = boxesAt(modifiers, 'styl');
  if (!styl) return [];
  const fields = new Cursor(styl.body);
  const runs: StyleRun[] = [];
  for (let left = fields.uint(2); left > 0; left--) {
    // The font comes before the face, and the size and the colour come after it.
    runs.push({ from: fields.uint(2), to: fields.uint(2), face: fields.skip(2).uint(1) });
    fields.skip(5);
  }
  return runs;
}
