import { XmlElement, XmlText } from '@rgrove/parse-xml';
import { roundToThousandths } from '@/lib/core/util/numbers';
import type { Collector } from '../collector';
import { endAtNextStart } from '../cue-times';
import { createLineCounter } from '../syntax/lines';
import { clockSeconds } from '../syntax/timing';
import { attributesOf, childElements, parseDocument, rootName } from '../syntax/xml';
import type { FormatReader, Parsed } from './reader';
import { srtCue } from './srt';
import { readYouTubeLines, STYLES, type TextRun, type YouTubeLine } from './youtube-lines';

type Located = Iterable<[XmlElement, number]>;

const numberOf = (value: string | undefined): number | undefined => (value ? clockSeconds(value) : undefined);

/** srv1 has the root `transcript`. srv3, and srv2 before it, have `timedtext`. */
export const youtubeXml: FormatReader = {
  detect: (text) => ['transcript', 'timedtext'].includes(rootName(text) ?? ''),
  parse(text, found) {
    const isSrv1 = rootName(text) === 'transcript';
    const root = parseDocument(text, isSrv1 ? 'text' : 'p');
    const elements = cueElements(root, text, found);
    if (isSrv1) return readSrv1(elements, found);
    return { format: 'youtube-srv3', ...readYouTubeLines(srv3Lines(root, elements, found), found) };
  },
};

function* cueElements(root: XmlElement, text: string, found: Collector): Located {
  const lineAt = createLineCounter(text);
  for (const element of childElements(childElements(root).find(({ name }) => name === 'body') ?? root)) {
    if (element.name === 'p' || element.name === 'text') yield [element, lineAt(element.start)];
    else if (element.text.trim()) found.warn('skippedBlock', lineAt(element.start));
    found.advance(element.start, text.length);
  }
}

function readSrv1(elements: Located, found: Collector): Parsed {
  for (const [element, line] of elements) {
    const attributes = attributesOf(element);
    const start = numberOf(attributes.start) ?? NaN;
    const end = roundToThousandths(start + (numberOf(attributes.dur) ?? Infinity));
    // The text is escaped twice, so tags and entities are still there once the XML is read.
    if (Number.isNaN(end)) found.warn('badTiming', line);
    else found.add(srtCue({ start, end }, element.text), line);
  }
  endAtNextStart(found.cues);
  return { format: 'youtube-srv1', cues: found.cues };
}

function* srv3Lines(root: XmlElement, elements: Located, found: Collector): Generator<YouTubeLine> {
  const head = childElements(root).filter(({ name }) => name === 'head');
  const pens = head.flatMap(childElements).filter(({ name }) => name === 'pen');
  const styles = new Map(pens.map(attributesOf).map((pen) => [pen.id, STYLES.filter((tag) => pen[tag] === '1')]));
  for (const [element, line] of elements) {
    const { t, d, w, wp, p } = attributesOf(element);
    const runs = element.children.flatMap((child): TextRun[] => {
      if (child instanceof XmlText) return [{ text: child.text, styles: styles.get(p) }];
      if (!(child instanceof XmlElement)) return [];
      const own = attributesOf(child);
      const text = child.name === 'br' ? '\n' : child.text;
      return [{ text, offsetMs: numberOf(own.t) || undefined, styles: styles.get(own.p ?? p) }];
    });
    const [startMs = NaN, durationMs] = [numberOf(t), numberOf(d)];
    if (Number.isNaN(startMs + (durationMs ?? 0))) found.warn('badTiming', line);
    else yield { startMs, durationMs, isAutomatic: w !== undefined, isPlaced: wp !== undefined, runs, line };
  }
}
