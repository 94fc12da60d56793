import { XmlElement, XmlText } from '@rgrove/parse-xml';
import { roundToThousandths } from '@/lib/core/util/numbers';
import type { Collector } from '../collector';
import { endAtNextStart } from '../cue-times';
import { TEXT_STYLES } from '../model';
import { createLineCounter } from '../syntax/lines';
import { clockSeconds } from '../syntax/timing';
import { attributesOf, childElements, parseDocument, rootName } from '../syntax/xml';
import type { FormatReader, Parsed } from './reader';
import { srtCue } from './srt';
import { readYouTubeLines, type TextRun, type YouTubeLine } from './youtube-lines';

type CueElements = Iterable<[element: XmlElement, line: number]>;

/** Parses a time in the attribute's own unit. Returns undefined if it is absent, and NaN if it is not valid. */
const parseTime = (value: string | undefined): number | undefined => (value ? clockSeconds(value) : undefined);

/** srv1 has the root `transcript`. srv3, and srv2 before it, have `timedtext`. */
export const youtubeXml: FormatReader = {
  detect: (text) => ['transcript', 'timedtext'].includes(rootName(text) ?? ''),
  parse(text, collector) {
    const isSrv1 = rootName(text) === 'transcript';
    const root = parseDocument(text, isSrv1 ? 'text' : 'p');
    const elements = cueElements(root, text, collector);
    if (isSrv1) return readSrv1(elements, collector);
    return { format: 'youtube-srv3', ...readYouTubeLines(srv3Lines(root, elements, collector), collector) };
  },
};

function* cueElements(root: XmlElement, text: string, collector: Collector): CueElements {
  const lineAt = createLineCounter(text);
  for (const element of childElements(childElements(root).find(({ name }) => name === 'body') ?? root)) {
    if (element.name === 'p' || element.name === 'text') yield [element, lineAt(element.start)];
    else if (element.text.trim()) collector.warn('skippedBlock', lineAt(element.start));
    collector.advance(element.start, text.length);
  }
}

function readSrv1(elements: CueElements, collector: Collector): Parsed {
  for (const [element, line] of elements) {
    const attributes = attributesOf(element);
    const start = parseTime(attributes.start) ?? NaN;
    const end = roundToThousandths(start + (parseTime(attributes.dur) ?? Infinity));
    // The text is escaped twice, so tags and entities are still there once the XML is read.
    if (Number.isNaN(end)) collector.warn('badTiming', line);
    else collector.add(srtCue({ start, end }, element.text), line);
  }
  endAtNextStart(collector.cues);
  return { format: 'youtube-srv1', cues: collector.cues };
}

function* srv3Lines(root: XmlElement, elements: CueElements, collector: Collector): Generator<YouTubeLine> {
  const head = childElements(root).filter(({ name }) => name === 'head');
  const pens = head.flatMap(childElements).filter(({ name }) => name === 'pen');
  const styles = new Map(pens.map(attributesOf).map((pen) => [pen.id, TEXT_STYLES.filter((tag) => pen[tag] === '1')]));
  for (const [element, line] of elements) {
    const { t, d, w, wp, p } = attributesOf(element);
    const runs = element.children.flatMap((child): TextRun[] => {
      if (child instanceof XmlText) return [{ text: child.text, styles: styles.get(p) }];
      if (!(child instanceof XmlElement)) return [];
      const own = attributesOf(child);
      const text = child.name === 'br' ? '\n' : child.text;
      return [{ text, offsetMs: parseTime(own.t) || undefined, styles: styles.get(own.p ?? p) }];
    });
    const startMs = parseTime(t) ?? NaN;
    const durationMs = parseTime(d);
    if (Number.isNaN(startMs + (durationMs ?? 0))) collector.warn('badTiming', line);
    else yield { startMs, durationMs, isAutomatic: w !== undefined, isPlaced: wp !== undefined, runs, line };
  }
}
