import { type ComponentChild, h, type VNode } from 'preact';
import type { Cue, Markup } from '@/lib/core/transcript/model';
import type { SearchMark } from '@/lib/pages/panel/search';

interface Range {
  from: number;
  to: number;
}

interface Props {
  cue: Cue;
  marks: readonly SearchMark[];
  words: readonly (Range & { state: string })[];
}

/** Splits a range of the text at the edges of `ranges`, and draws the parts inside them and the parts between them. */
function splitAt<Inner extends Range>(
  { from, to }: Range,
  ranges: readonly Inner[],
  drawInside: (part: Range, range: Inner) => ComponentChild,
  drawBetween: (part: Range) => ComponentChild,
): ComponentChild[] {
  const nodes: ComponentChild[] = [];
  let drawnUpTo = from;
  for (const range of ranges) {
    const part = { from: Math.max(drawnUpTo, range.from), to: Math.min(to, range.to) };
    if (part.from >= part.to) continue;
    if (part.from > drawnUpTo) nodes.push(drawBetween({ from: drawnUpTo, to: part.from }));
    nodes.push(drawInside(part, range));
    drawnUpTo = part.to;
  }
  return drawnUpTo < to ? [...nodes, drawBetween({ from: drawnUpTo, to })] : nodes;
}

export function CueText({ cue, marks, words }: Props): VNode {
  const plain = ({ from, to }: Range): string => cue.text.slice(from, to);
  const withMarks = (range: Range): ComponentChild =>
    splitAt(
      range,
      marks,
      (part, { isCurrent }) => <mark class={isCurrent ? 'current' : undefined}>{plain(part)}</mark>,
      plain,
    );
  const withWords = (range: Range): ComponentChild =>
    splitAt(range, words, (part, { state }) => <span class={`word ${state}`}>{withMarks(part)}</span>, withMarks);

  let offset = 0;
  // Ruby annotations are not part of a cue's text, so they take no marks and no offsets.
  const draw = (node: Markup, isText: boolean): ComponentChild => {
    if (typeof node !== 'string') {
      const children = node.children.map((child) => draw(child, isText && node.tag !== 'rt'));
      return h(node.tag === 'lang' ? 'span' : node.tag, { lang: node.language }, children);
    }
    if (!isText) return node;
    offset += node.length;
    return withWords({ from: offset - node.length, to: offset });
  };
  return <>{(cue.markup ?? [cue.text]).map((node) => draw(node, true))}</>;
}
