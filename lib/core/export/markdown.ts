import { clockTime } from '@/lib/core/timeline/format-time';
import { type Article, labelOfPart, partsOf } from './article';
import { escaped, markdownLink } from './markdown-text';

export function writeMarkdown(article: Article): string {
  const blocks = partsOf(article).map((part) => {
    if (part.kind === 'chapter') return `## ${escaped(part.text)}`;
    const label = labelOfPart(part, article);
    const isTimed = part.kind === 'speech' && !article.untimed;
    const fragments = [
      part.kind !== 'speech' && '>',
      isTimed && markdownLink(clockTime(part.at), article.linkTo(part.at)),
      label && `**${escaped(label)}:**`,
      escaped(part.text),
    ];
    return fragments.filter(Boolean).join(' ');
  });
  const header = [`# ${escaped(article.title)}`, escaped(article.words.origin)];
  return `${[...header, ...blocks].filter(Boolean).join('\n\n')}\n`;
}
