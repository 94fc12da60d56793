import { type ComponentChild, h, type VNode } from 'preact';
import type { Markup } from '@/lib/transcript/model';
import type { Mark } from './use-search';

/** Splits text that starts at `offset` of its cue into plain and marked pieces. */
function marked(text: string, offset: number, marks: readonly Mark[]): ComponentChild[] {
  const pieces: ComponentChild[] = [];
  let done = 0;
  for (const { from, to, isCurrent } of marks) {
    const start = Math.max(done, from - offset);
    const end = Math.min(text.length, to - offset);
    if (start >= end) continue;
    pieces.push(
      text.slice(done, start),
      <mark class={isCurrent ? 'current' : undefined}>{text.slice(start, end)}</mark>,
    );
    done = end;
  }
  return [...pieces, text.slice(done)];
}

export function CueText({ markup, marks }: { markup: readonly Markup[]; marks: readonly Mark[] }): VNode {
  let offset = 0;
  // Ruby annotations are not part of a cue's text, so they take no marks and no offsets.
  const draw = (node: Markup, isText: boolean): ComponentChild => {
    if (typeof node !== 'string') {
      const children = node.children.map((child) => draw(child, isText && node.tag !== 'rt'));
      return h(node.tag === 'lang' ? 'span' : node.tag, { lang: node.language }, children);
    }
    if (!isText) return node;
    offset += node.length;
    return marked(node, offset - node.length, marks);
  };
  return <>{markup.map((node) => draw(node, true))}</>;
}
