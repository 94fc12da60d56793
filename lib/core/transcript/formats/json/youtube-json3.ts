import * as v from 'valibot';
import { TEXT_STYLES } from '@/lib/core/transcript/model';
import { MAX_SECONDS } from '@/lib/core/transcript/syntax/timing';
import { readYouTubeLines, type TextRun, type YouTubeLine } from '../youtube-lines';
import { hasKey, type JsonReader, type JsonSource } from './source';

const Milliseconds = v.pipe(v.number(), v.minValue(0), v.maxValue((MAX_SECONDS * 1000) / 2));
const OptionalNumber = v.optional(v.number());
const Pens = v.fallback(v.array(v.object({ bAttr: OptionalNumber, iAttr: OptionalNumber, uAttr: OptionalNumber })), []);
const Segment = v.object({
  utf8: v.optional(v.string(), ''),
  tOffsetMs: v.optional(Milliseconds),
  pPenId: OptionalNumber,
});
const Event = v.object({
  tStartMs: Milliseconds,
  dDurationMs: v.optional(Milliseconds),
  wWinId: OptionalNumber,
  wpWinPosId: OptionalNumber,
  pPenId: OptionalNumber,
  segs: v.optional(v.array(Segment), []),
});

export const youtubeJson3: JsonReader = (source) => {
  const { events, wireMagic } = source.root;
  const isEmpty = Array.isArray(events) && events.length === 0;
  if (!wireMagic && !isEmpty && !hasKey(events, 'tStartMs')) return undefined;
  return { format: 'youtube-json3', ...readYouTubeLines(linesOf(source), source.collector) };
};

function* linesOf(source: JsonSource): Generator<YouTubeLine> {
  const pens = v.parse(Pens, source.root.pens).map((pen) => TEXT_STYLES.filter((tag) => pen[`${tag}Attr`]));
  for (const [event, line] of source.items(source.root.events, Event)) {
    const runs = event.segs.map(
      ({ utf8, tOffsetMs, pPenId = event.pPenId ?? 0 }): TextRun => ({
        text: utf8,
        offsetMs: tOffsetMs,
        styles: pens[pPenId],
      }),
    );
    yield {
      startMs: event.tStartMs,
      durationMs: event.dDurationMs,
      isAutomatic: event.wWinId !== undefined,
      isPlaced: event.wpWinPosId !== undefined,
      runs,
      line,
    };
  }
}
