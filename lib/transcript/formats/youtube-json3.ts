import * as v from 'valibot';
import { CueBuilder } from '../cue-builder';
import { endAtNextStart } from '../cue-times';
import type { Cue } from '../model';
import { refuse } from '../refuse';
import { itemLines, parseJson } from '../syntax/json';
import { MAX_SECONDS } from '../syntax/timing';
import type { FormatReader } from './reader';

const EVENTS_KEY = /"events"\s*:\s*\[/;

const Milliseconds = v.pipe(v.number(), v.minValue(0), v.maxValue((MAX_SECONDS * 1000) / 2));
const Flag = v.optional(v.number());
const Pen = v.object({ bAttr: Flag, iAttr: Flag, uAttr: Flag });
const Document = v.object({ events: v.array(v.unknown()), pens: v.fallback(v.array(Pen), []) });
const Segment = v.object({ utf8: v.optional(v.string(), ''), tOffsetMs: v.optional(Milliseconds), pPenId: Flag });
const Event = v.object({
  tStartMs: Milliseconds,
  dDurationMs: v.optional(Milliseconds),
  wWinId: Flag,
  wpWinPosId: Flag,
  pPenId: Flag,
  segs: v.optional(v.array(Segment), []),
});
type Pen = v.InferOutput<typeof Pen>;
type Event = v.InferOutput<typeof Event>;

export const youtubeJson3: FormatReader = {
  format: 'youtube-json3',
  detect: (text) => /^\s*\{/.test(text) && /"(?:wireMagic|tStartMs)"|"events"\s*:\s*\[\s*\]/.test(text),
  parse(text, found) {
    const document = v.safeParse(Document, parseJson(text));
    if (!document.success) return refuse('noCues');
    const { events, pens } = document.output;
    const lines = itemLines(text, text.indexOf('[', text.search(EVENTS_KEY)));
    const isCopy = createCopyFilter();
    for (const [index, item] of events.entries()) {
      const line = lines[index] ?? 1;
      const event = v.safeParse(Event, item, { abortEarly: true });
      if (!event.success) {
        const isAboutTime = v.getDotPath(event.issues[0])?.endsWith('Ms');
        found.warn(isAboutTime ? 'badTiming' : 'skippedBlock', line);
        continue;
      }
      const cue = toCue(event.output, pens);
      if (cue && !isCopy(cue, event.output)) found.add(cue, line);
    }
    // An automatic line stays on screen while the next is spoken.
    endAtNextStart(found.cues, (cue) => cue.words !== undefined);
    return { cues: found.cues };
  },
};

function toCue(event: Event, pens: readonly Pen[]): Cue | undefined {
  const { tStartMs, dDurationMs = Infinity, segs } = event;
  const hasWordTimes = event.wWinId !== undefined || segs.some((segment) => segment.tOffsetMs !== undefined);
  const builder = new CueBuilder();
  for (const { utf8, tOffsetMs = 0, pPenId = event.pPenId ?? 0 } of segs) {
    const styles = (['b', 'i', 'u'] as const).filter((tag) => pens[pPenId]?.[`${tag}Attr`]);
    if (hasWordTimes) builder.stamp((tStartMs + tOffsetMs) / 1000);
    // Styled tracks pad their segments with zero-width spaces.
    builder.within(styles, () => builder.write(utf8.replaceAll('\u200b', '')));
  }
  return builder.finish({ start: tStartMs / 1000, end: (tStartMs + dDurationMs) / 1000 });
}

/** Karaoke draws a line in layers, and again for each change of colour. The first copy lasts for all of them. */
function createCopyFilter(): (cue: Cue, event: Event) => boolean {
  const latestByText = new Map<string, Cue>();
  return (cue, event) => {
    const original = latestByText.get(cue.text);
    const isStyled = event.wpWinPosId !== undefined && !cue.words;
    if (original && cue.start >= original.start && cue.start <= (isStyled ? original.end : original.start)) {
      original.end = Math.max(original.end, cue.end);
      return true;
    }
    latestByText.set(cue.text, cue);
    return false;
  };
}
