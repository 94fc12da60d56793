/** WebVTT's cue settings as CSS, for a box that is placed absolutely in the picture. */

export const LINE_HEIGHT = 1.35;

type Style = Partial<
  Record<'top' | 'bottom' | 'left' | 'right' | 'width' | 'height' | 'textAlign' | 'translate' | 'writingMode', string>
>;

export interface CuePosition {
  /** The cue sets its own line, and so does not stack with the other cues at the foot. */
  isPlaced: boolean;
  style: Style;
}

/** For each WebVTT alignment, the share of the box that lies before its anchor point. */
const SHARE_BEFORE: Partial<Record<string, number>> = {
  'line-left': 0,
  start: 0,
  center: 0.5,
  'line-right': 1,
  end: 1,
};

function percentOf(text = ''): number | undefined {
  return /^\d+(\.\d+)?%$/.test(text) ? Math.min(100, Number.parseFloat(text)) : undefined;
}

/** Where the box lies along the line, as a start and a length in percent. */
function alongLine(settings: Partial<Record<string, string>>, align: string): [number, number] {
  const [position, anchor = ''] = settings.position?.split(',') ?? [];
  const share = SHARE_BEFORE[anchor] ?? { left: 0, right: 1 }[align] ?? 0.5;
  const anchorPercent = percentOf(position) ?? share * 100;
  const maxSize = Math.min(
    share > 0 ? anchorPercent / share : 100,
    share < 1 ? (100 - anchorPercent) / (1 - share) : 100,
  );
  const size = Math.min(percentOf(settings.size) || 100, maxSize);
  return [anchorPercent - size * share, size];
}

/**
 * Where the box lies across the lines, between the edges `first` and `last`. A cue must not leave the picture, so a
 * percentage near the far edge also shifts the box back by a share of its own size.
 */
function acrossLines(
  line: string,
  [first, last]: ['top' | 'left' | 'right', 'bottom' | 'left' | 'right'],
): Style | undefined {
  const [value, anchor = ''] = line.split(',');
  const percent = percentOf(value);
  if (percent === undefined) {
    if (!/^-?\d{1,2}$/.test(value ?? '')) return undefined;
    const lineNumber = Number(value);
    // Negative line numbers count from the far edge, starting at -1.
    const edge = lineNumber < 0 ? last : first;
    const linesFromEdge = lineNumber < 0 ? -lineNumber - 1 : lineNumber;
    return { [edge]: `min(${(linesFromEdge * LINE_HEIGHT).toFixed(2)}em, 80%)` };
  }
  const share = SHARE_BEFORE[anchor] ?? (percent > 75 ? (percent - 75) / 25 : 0);
  const shift = `${(first === 'right' ? share : -share) * 100}%`;
  return { [first]: `${percent}%`, translate: first === 'top' ? `0 ${shift}` : `${shift} 0` };
}

/** `cueSettings` is the text after a cue's times, such as `line:0 align:start`. */
export function positionOf(cueSettings: string | undefined, direction: 'ltr' | 'rtl'): CuePosition {
  const settings: Partial<Record<string, string>> = Object.fromEntries(
    (cueSettings ?? '').split(/\s+/).map((pair) => pair.split(':')),
  );
  const [start, end] = direction === 'rtl' ? ['right', 'left'] : ['left', 'right'];
  const align =
    new Map([
      ['start', start],
      ['end', end],
      ['left', 'left'],
      ['right', 'right'],
    ]).get(settings.align ?? '') ?? 'center';
  const [from, size] = alongLine(settings, align).map((percent) => `${percent}%`);
  if (settings.vertical === 'rl' || settings.vertical === 'lr') {
    const edges: Parameters<typeof acrossLines>[1] = settings.vertical === 'rl' ? ['right', 'left'] : ['left', 'right'];
    const across = acrossLines(settings.line ?? '', edges) ?? { [edges[1]]: '0' };
    return {
      isPlaced: true,
      style: { writingMode: `vertical-${settings.vertical}`, textAlign: align, top: from, height: size, ...across },
    };
  }
  const across = acrossLines(settings.line ?? '', ['top', 'bottom']);
  return { isPlaced: across !== undefined, style: { textAlign: align, left: from, width: size, ...across } };
}
