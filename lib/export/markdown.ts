import { runningText } from '@/lib/reading/join-text';
import { clockTime } from '@/lib/timeline/format-time';
import { type Article, labelOfPart, partsOf } from './article';

/** Escapes what is markup anywhere, and what is markup at the start of a line. Addresses must not become links either. */
function escaped(text: string): string {
  return runningText([text])
    .replace(/[\\`*_[\]<>&|~#$@]|:(?=\/\/)|(?<=\bwww)\./gi, '\\$&')
    .replace(/^[-+=]|(?<=^\d+)[.)]/, '\\$&');
}

function timeLink(article: Article, at: number): string {
  const address = article
    .linkTo(at)
    ?.replace(/[()<>\\\s]/g, (char) => `%${char.charCodeAt(0).toString(16).padStart(2, '0')}`);
  return address ? `[${clockTime(at)}](${address})` : clockTime(at);
}

export function writeMarkdown(article: Article): string {
  const blocks = partsOf(article).map((part) => {
    if (part.kind === 'chapter') return `## ${escaped(part.text)}`;
    const label = labelOfPart(part, article);
    const isTimed = part.kind === 'speech' && !article.untimed;
    const pieces = [
      part.kind !== 'speech' && '>',
      isTimed && timeLink(article, part.at),
      label && `**${escaped(label)}:**`,
      escaped(part.text),
    ];
    return pieces.filter(Boolean).join(' ');
  });
  return `${[`# ${escaped(article.title)}`, escaped(article.words.origin), ...blocks].filter(Boolean).join('\n\n')}\n`;
}
