import { runningText } from '@/lib/core/passages/join-text';
import { type Article, labelOfPart, partsOf } from './article';

/** A position in the text of a cue. */
export interface TextPoint {
  cue: number;
  offset: number;
}

export function writeText(article: Article): string {
  const paragraphs = partsOf(article).map((part) => {
    const label = labelOfPart(part, article);
    return (label ? `${label}: ` : '') + runningText([part.text]);
  });
  return `${paragraphs.join('\n\n')}\n`;
}

/** Returns the text that copying a selection yields: its words and speakers in paragraphs, with no timestamps. */
export function textBetween(article: Article, from: TextPoint, to: TextPoint): string {
  const cues = article.cues
    .slice(from.cue, to.cue + 1)
    .map((cue, index, all) => {
      const text = cue.text.slice(index === 0 ? from.offset : 0, index === all.length - 1 ? to.offset : undefined);
      // A selection within one cue is copied without the speaker.
      return { ...cue, text: text.trim(), speaker: all.length > 1 ? cue.speaker : undefined };
    })
    .filter(({ text }) => text);
  return writeText({ ...article, cues, inserts: [] }).trimEnd();
}
