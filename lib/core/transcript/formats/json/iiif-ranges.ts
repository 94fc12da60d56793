import { endAtNextStart } from '@/lib/core/transcript/cue-times';
import type { Cue } from '@/lib/core/transcript/model';
import { iiifLabel, several, targetOf } from './iiif-values';
import { fieldsOf, listOf } from './source';

/** The chapters of each canvas: the ranges that point at it themselves, and not only through others. */
export function chaptersByCanvas(structures: unknown, language?: string): Map<string, Cue[]> {
  const chapters = new Map<string, Cue[]>();
  const visit = (range: unknown): void => {
    const { label, items, behavior } = fieldsOf(range);
    if (several(behavior).includes('no-nav')) return;
    const title = iiifLabel(label, language);
    const own = new Map<string, Cue>();
    for (const item of listOf(items)) {
      if (fieldsOf(item).type === 'Range') {
        visit(item);
        continue;
      }
      const { canvas, span = { start: 0, end: Infinity } } = targetOf(item);
      if (!(span.start <= span.end)) continue;
      const { start, end } = own.get(canvas) ?? span;
      own.set(canvas, { start: Math.min(start, span.start), end: Math.max(end, span.end), text: title });
    }
    for (const [canvas, chapter] of own) {
      if (title) chapters.get(canvas)?.push(chapter) ?? chapters.set(canvas, [chapter]);
    }
  };
  listOf(structures).forEach(visit);
  return chapters;
}

/** A chapter without an end lasts until the next, and the last until the canvas ends. */
export function closeChapters(chapters: Cue[], duration: unknown): Cue[] {
  const open = new Set(chapters.filter(({ end }) => end === Infinity));
  for (const chapter of open) {
    if (typeof duration === 'number' && duration > chapter.start) chapter.end = duration;
  }
  endAtNextStart(chapters, (chapter) => open.has(chapter));
  return chapters;
}
