import type { Cue, Markup, MarkupTag } from '../model';
import { oneLine, tidy } from '../plain-text';
import { looseTiming } from '../syntax/timing';

const SRT_TAGS: readonly MarkupTag[] = ['b', 'i', 'u'];

export function srtPayload({ speaker, markup, text }: Cue): string {
  const label = speaker ? `${oneLine(speaker)}: ` : '';
  const payload = srtMarkup([label, ...(markup ?? [text])]);
  return tidy(payload)
    .split('\n')
    .map((line) => (looseTiming(line) ? line.replace('>', '&gt;').replace('→', '&rarr;') : line))
    .join('\n');
}

function srtMarkup(nodes: readonly Markup[]): string {
  let written = '';
  let run = '';
  for (const node of withSrtTagsOnly(nodes)) {
    if (typeof node === 'string') {
      run += node;
    } else {
      written += `${escapeSrt(run)}<${node.tag}>${srtMarkup(node.children)}</${node.tag}>`;
      run = '';
    }
  }
  return written + escapeSrt(run);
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
