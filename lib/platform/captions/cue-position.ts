/** WebVTT's cue settings as CSS, for a box that is placed absolutely in the picture. */

export const LINE_HEIGHT = 1.35;

type Style = Partial<
  Record<'top' | 'bottom' | 'left' | 'right' | 'width' | 'height' | 'textAlign' | 'translate' | 'writingMode', string>
>;

export interface CuePosition {
  /** It names its line, and so does not stack with the others at the foot. */
  isPlaced: boolean;
  style: Style;
}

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
  const at = percentOf(position) ?? share * 100;
  const room = Math.min(share > 0 ? at / share : 100, share < 1 ? (100 - at) / (1 - share) : 100);
  const size = Math.min(percentOf(settings.size) || 100, room);
  return [at - size * share, size];
}

/** Where it lies across the lines. A cue never leaves the picture, so a percentage also slides the box's own edge. */
function acrossLines(
  line: string,
  [first, last]: ['top' | 'left' | 'right', 'bottom' | 'left' | 'right'],
): Style | undefined {
  const [value, anchor = ''] = line.split(',');
  const percent = percentOf(value);
  if (percent === undefined) {
    if (!/^-?\d{1,2}$/.test(value ?? '')) return undefined;
    const lines = Number(value);
    return { [lines < 0 ? last : first]: `min(${((lines < 0 ? -lines - 1 : lines) * LINE_HEIGHT).toFixed(2)}em, 80%)` };
  }
  const share = SHARE_BEFORE[anchor] ?? (percent > 75 ? (percent - 75) / 25 : 0);
  const shift = `${(first === 'right' ? share : -share) * 100}%`;
  return { [first]: `${percent}%`, translate: first === 'top' ? `0 ${shift}` : `${shift} 0` };
}

export function positionOf(written: string | undefined, direction: 'ltr' | 'rtl'): CuePosition {
  const settings: Partial<Record<string, string>> = Object.fromEntries(
    (written ?? '').split(/\s+/).map((pair) => pair.split(':')),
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
