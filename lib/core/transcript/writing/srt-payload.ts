import { type Cue, type Markup, type MarkupTag, TEXT_STYLES } from '../model';
import { oneLine, tidy } from '../plain-text';
import { looseTiming } from '../syntax/timing';

const SRT_TAGS: readonly MarkupTag[] = TEXT_STYLES;

export function srtPayload({ speaker, markup, text }: Cue): string {
  const label = speaker ? `${oneLine(speaker)}: ` : '';
  const payload = srtMarkup([label, ...(markup ?? [text])]);
  // A line of text that would parse as a timing line has its arrow escaped.
  return tidy(payload)
    .split('\n')
    .map((line) => (looseTiming(line) ? line.replace('>', '&gt;').replace('→', '&rarr;') : line))
    .join('\n');
}

function srtMarkup(nodes: readonly Markup[]): string {
  let written = '';
  let pendingText = '';
  for (const node of withSrtTagsOnly(nodes)) {
    if (typeof node === 'string') {
      pendingText += node;
    } else {
      written += `${escapeSrt(pendingText)}<${node.tag}>${srtMarkup(node.children)}</${node.tag}>`;
      pendingText = '';
    }
  }
  return written + escapeSrt(pendingText);
}

function withSrtTagsOnly(nodes: readonly Markup[]): Markup[] {
  return nodes.flatMap((node) => {
    if (typeof node === 'string' || SRT_TAGS.includes(node.tag)) return [node];
    return node.tag === 'rt' ? [] : withSrtTagsOnly(node.children);
  });
}

/** Some players show entities as typed, so only what could be taken for syntax is escaped. */
function escapeSrt(text: string): string {
  return text
    .replace(/&(?=#?\w{1,32};)/g, '&amp;')
    .replace(/<(?=[a-z/]|\d+:)/gi, '&lt;')
    .replace(/\{(?=\\|\/?[biu]\})/g, '&#123;')
    .replaceAll('-->', '--&gt;');
}
