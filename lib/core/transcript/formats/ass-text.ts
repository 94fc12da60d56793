import { roundToThousandths } from '@/lib/core/util/numbers';
import { CueBuilder } from '../cue-builder';
import type { Cue, Span } from '../model';

const TAGS = ['b', 'i', 'u'] as const;
export type Styles = Partial<Record<(typeof TAGS)[number], boolean>>;

/** The overrides that bear on the text: styles, a reset, drawing mode and karaoke. */
const OVERRIDE = /\\(?:([biup]|[kK][fo]?)(\d{1,6})|(r))/g;

/** Reads the text of an event. Karaoke syllables become words, and drawings are left out. */
export function assCue(span: Span, text: string, base: Styles, speaker = ''): Cue | undefined {
  const builder = new CueBuilder();
  builder.voice(speaker);
  let styles = { ...base };
  let isDrawing = false;
  let sungUntil = span.start;
  // Splitting leaves the blocks in braces at the odd places.
  for (const [index, piece] of text.split(/\{([^{}]*)\}/).entries()) {
    if (index % 2 === 0) {
      const plain = isDrawing ? '' : piece.replace(/\\[Nn]/g, '\n').replaceAll('\\h', '\u00a0');
      builder.within(
        TAGS.filter((tag) => styles[tag]),
        () => builder.write(plain),
      );
      continue;
    }
    for (const [, name, digits, reset] of piece.matchAll(OVERRIDE)) {
      const value = Number(digits);
      if (reset) styles = { ...base };
      else if (name === 'p') isDrawing = value > 0;
      else if (name === 'b' || name === 'i' || name === 'u') styles[name] = value > 0;
      else {
        const start = sungUntil;
        sungUntil = roundToThousandths(start + value / 100);
        builder.stamp(start, sungUntil);
      }
    }
  }
  return builder.finish(span);
}
