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

/** Cuts the part of `text` from `from` to `to` at the edges of some ranges, and draws what lies inside and between them. */
function cut<Inner extends Range>(
  { from, to }: Range,
  ranges: readonly Inner[],
  drawInside: (part: Range, range: Inner) => ComponentChild,
  drawBetween: (part: Range) => ComponentChild,
): ComponentChild[] {
  const pieces: ComponentChild[] = [];
  let done = from;
  for (const range of ranges) {
    const part = { from: Math.max(done, range.from), to: Math.min(to, range.to) };
    if (part.from >= part.to) continue;
    if (part.from > done) pieces.push(drawBetween({ from: done, to: part.from }));
    pieces.push(drawInside(part, range));
    done = part.to;
  }
  return done < to ? [...pieces, drawBetween({ from: done, to })] : pieces;
}

export function CueText({ cue, marks, words }: Props): VNode {
  const plain = ({ from, to }: Range): string => cue.text.slice(from, to);
  const marked = (range: Range): ComponentChild =>
    cut(
      range,
      marks,
      (part, { isCurrent }) => <mark class={isCurrent ? 'current' : undefined}>{plain(part)}</mark>,
      plain,
    );
  const worded = (range: Range): ComponentChild =>
    cut(range, words, (part, { state }) => <span class={`word ${state}`}>{marked(part)}</span>, marked);

  let offset = 0;
  // Ruby annotations are not part of a cue's text, so they take no marks and no offsets.
  const draw = (node: Markup, isText: boolean): ComponentChild => {
    if (typeof node !== 'string') {
      const children = node.children.map((child) => draw(child, isText && node.tag !== 'rt'));
      return h(node.tag === 'lang' ? 'span' : node.tag, { lang: node.language }, children);
    }
    if (!isText) return node;
    offset += node.length;
    return worded({ from: offset - node.length, to: offset });
  };
  return <>{(cue.markup ?? [cue.text]).map((node) => draw(node, true))}</>;
}
