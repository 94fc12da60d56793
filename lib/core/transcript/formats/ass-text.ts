import { roundToThousandths } from '@/lib/core/util/numbers';
import { CueBuilder } from '../cue-builder';
import { type Cue, type Span, TEXT_STYLES, type TextStyle } from '../model';

export type Styles = Partial<Record<TextStyle, boolean>>;

/** The override tags that affect the text: styles, a reset, drawing mode and karaoke. */
const OVERRIDE = /\\(?:([biup]|[kK][fo]?)(\d{1,6})|(r))/g;

/** Reads the text of an event. Karaoke syllables become words, and drawings are left out. */
export function assCue(span: Span, text: string, base: Styles, speaker = ''): Cue | undefined {
  const builder = new CueBuilder();
  builder.voice(speaker);
  let styles = { ...base };
  let isDrawing = false;
  let sungUntil = span.start;
  // The split puts the contents of braces at the odd indices.
  for (const [index, part] of text.split(/\{([^{}]*)\}/).entries()) {
    if (index % 2 === 0) {
      const plain = isDrawing ? '' : part.replace(/\\[Nn]/g, '\n').replaceAll('\\h', '\u00a0');
      builder.withTags(
        TEXT_STYLES.filter((tag) => styles[tag]),
        () => builder.write(plain),
      );
      continue;
    }
    for (const [, name, digits, reset] of part.matchAll(OVERRIDE)) {
      const value = Number(digits);
      if (reset) styles = { ...base };
      else if (name === 'p') isDrawing = value > 0;
      else if (name === 'b' || name === 'i' || name === 'u') styles[name] = value > 0;
      else {
        // A karaoke tag holds the length of its syllable in hundredths of a second.
        const start = sungUntil;
        sungUntil = roundToThousandths(start + value / 100);
        builder.stamp(start, sungUntil);
      }
    }
  }
  return builder.finish(span);
}
