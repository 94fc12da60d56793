import { endAtNextStart } from '@/lib/core/transcript/cue-times';
import type { Cue } from '@/lib/core/transcript/model';
import { fieldsOf, listOf } from '@/lib/core/util/untrusted';
import { asList, iiifLabel, targetOf } from './iiif-values';

/** Returns the chapters of each canvas: the ranges that point at it directly, not only through nested ranges. */
export function chaptersByCanvas(structures: unknown, language?: string): Map<string, Cue[]> {
  const chapters = new Map<string, Cue[]>();
  const visit = (range: unknown): void => {
    const { label, items, behavior } = fieldsOf(range);
    if (asList(behavior).includes('no-nav')) return;
    const title = iiifLabel(label, language);
    const rangeByCanvas = new Map<string, Cue>();
    for (const item of listOf(items)) {
      if (fieldsOf(item).type === 'Range') {
        visit(item);
        continue;
      }
      const { canvas, span = { start: 0, end: Infinity } } = targetOf(item);
      if (!(span.start <= span.end)) continue;
      const { start, end } = rangeByCanvas.get(canvas) ?? span;
      rangeByCanvas.set(canvas, { start: Math.min(start, span.start), end: Math.max(end, span.end), text: title });
    }
    if (!title) return;
    for (const [canvas, chapter] of rangeByCanvas) {
      const ofCanvas = chapters.get(canvas);
      if (ofCanvas) ofCanvas.push(chapter);
      else chapters.set(canvas, [chapter]);
    }
  };
  listOf(structures).forEach(visit);
  return chapters;
}

/** A chapter without an end lasts until the next, and the last until the canvas ends. */
export function closeChapters(chapters: Cue[], duration: unknown): Cue[] {
  const openEnded = new Set(chapters.filter(({ end }) => end === Infinity));
  for (const chapter of openEnded) {
    if (typeof duration === 'number' && duration > chapter.start) chapter.end = duration;
  }
  endAtNextStart(chapters, (chapter) => openEnded.has(chapter));
  return chapters;
}
