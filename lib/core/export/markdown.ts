import { clockTime } from '@/lib/core/timeline/format-time';
import { type Article, labelOfPart, partsOf } from './article';
import { escapeMarkdown, markdownLink } from './markdown-text';

export function writeMarkdown(article: Article): string {
  const blocks = partsOf(article).map((part) => {
    if (part.kind === 'chapter') return `## ${escapeMarkdown(part.text)}`;
    const label = labelOfPart(part, article);
    const isTimed = part.kind === 'speech' && !article.untimed;
    const fragments = [
      part.kind !== 'speech' && '>',
      isTimed && markdownLink(clockTime(part.at), article.linkTo(part.at)),
      label && `**${escapeMarkdown(label)}:**`,
      escapeMarkdown(part.text),
    ];
    return fragments.filter(Boolean).join(' ');
  });
  const header = [`# ${escapeMarkdown(article.title)}`, escapeMarkdown(article.words.origin)];
  return `${[...header, ...blocks].filter(Boolean).join('\n\n')}\n`;
}
