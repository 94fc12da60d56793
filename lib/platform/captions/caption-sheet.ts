import { dequal } from 'dequal';
import { writingOf } from '@/lib/core/passages/writing-systems';
import type { Cue, Markup } from '@/lib/core/transcript/model';
import { make } from '@/lib/platform/dom/make';
import type { Preferences } from '@/lib/storage/preferences/declarations';
import { LINE_HEIGHT, positionOf } from './cue-position';

/** A picture has room for no more cues than this. */
const MAX_CUES = 8;
const MAX_TEXT_LENGTH = 1000;
const MIN_FONT_PX = 14;
const BAR_FONT_PX = 20;
/** Text that does not fit is scaled by this factor until it does. */
const SHRINK_FACTOR = 0.9;
/** The greatest height of the band below a picture, as a share of the picture's width. */
export const BAND_SHARE = 0.3;
/** Players show their controls at the foot of the picture. */
const CONTROLS_HEIGHT_PX = 64;

/** An outline is made of shadows in eight directions. */
const OUTLINE_DIRECTIONS = [
  [-1, -1],
  [1, -1],
  [-1, 1],
  [1, 1],
  [0, 1.4],
  [0, -1.4],
  [1.4, 0],
  [-1.4, 0],
] as const;

/** The `text-shadow` for each style of edge. */
const EDGES: Record<Preferences['captionEdge'], (colour: string) => string> = {
  none: () => 'none',
  outline: (colour) => OUTLINE_DIRECTIONS.map(([x, y]) => `${x * 0.05}em ${y * 0.05}em .03em ${colour}`).join(),
  shadow: (colour) => `.08em .08em .15em ${colour}, .08em .08em .25em ${colour}`,
  raised: (colour) => `.04em .04em ${colour}, .08em .08em ${colour}`,
  depressed: (colour) => `-.05em -.05em ${colour}, .04em .04em #ccc`,
};

export interface PictureArea {
  width: number;
  height: number;
  /** There is no picture, so the captions are in a bar at the foot of the window. */
  isBar: boolean;
}

export interface Caption {
  cue: Cue;
  language: string;
  /** Second-language captions and descriptions have a fixed position, whatever the cue's settings say. */
  row: 'first' | 'second' | 'description';
  /** Whether to show the speaker's name, because the speaker has changed. */
  namesSpeaker?: boolean;
}

function draw(node: Markup): Node | string {
  if (typeof node === 'string') return node;
  return make(
    node.tag === 'lang' ? 'span' : node.tag,
    '',
    node.language ? { lang: node.language } : {},
    node.children.map(draw),
  );
}

function isLight(colour: string): boolean {
  const [red = 0, green = 0, blue = 0] = [1, 3, 5].map((at) => Number.parseInt(colour.slice(at, at + 2), 16));
  return red * 0.3 + green * 0.59 + blue * 0.11 > 110;
}

function lineOf({ cue, language, row, namesSpeaker }: Caption, settings: Preferences): HTMLElement {
  const { captionColor, captionBackground, captionOpacity, captionEdge } = settings;
  const writing = writingOf(cue.text, language);
  const content =
    cue.text.length > MAX_TEXT_LENGTH ? [cue.text.slice(0, MAX_TEXT_LENGTH)] : (cue.markup ?? [cue.text]).map(draw);
  const speaker = namesSpeaker && cue.speaker ? [make('bdi', '', {}, [cue.speaker]), ': '] : [];
  const style = `padding: .06em .3em; box-decoration-break: clone; -webkit-box-decoration-break: clone; color: ${captionColor};
    background: color-mix(in srgb, ${captionBackground} ${captionOpacity}%, transparent);
    text-shadow: ${EDGES[captionEdge](isLight(captionColor) ? '#000' : '#fff')}`;
  const rowStyle = { first: '', second: 'font-size: .85em', description: 'font-size: .85em; font-style: italic' }[row];
  return make('div', `position: relative; ${rowStyle}`, { lang: writing.language, dir: writing.direction }, [
    make('span', style, {}, [...speaker, ...content]),
  ]);
}

/** The distance between the captions and the bottom of the area, in pixels. */
function bottomGap({ height, isBar }: PictureArea, isBelow: boolean, avoidsControls: boolean): number {
  if (isBar || isBelow) return 2;
  return avoidsControls ? Math.min(CONTROLS_HEIGHT_PX, height * 0.35) : height * 0.05;
}

/** Draws captions in the user's style, on a player and in the preview of the settings. */
export class CaptionSheet {
  readonly #head = make('div', 'position: absolute; inset: 3% 2% auto');
  /** Holds the cues that set their own position. */
  readonly #placed = make('div', 'position: absolute; inset: 2%');
  readonly #foot = make('div', 'position: absolute; inset: auto 2% 0');
  /** Inert text is not found by `window.find`, with which a page could probe the user's files. */
  readonly element = make(
    'div',
    `position: absolute; inset: 0; overflow: hidden; line-height: ${LINE_HEIGHT}; text-align: center; white-space: pre-line;
    overflow-wrap: anywhere; forced-color-adjust: none`,
    { inert: true },
    [this.#head, this.#placed, this.#foot],
  );

  /** The result of the last fit and the sizes that it depends on, since measuring forces a layout. */
  #fitted: { inputs: number[]; foot: number } | undefined;

  /** With `keepsPositions`, cues go where their WebVTT settings say, and descriptions go to the top. */
  show(captions: readonly Caption[], settings: Preferences, keepsPositions: boolean): void {
    for (const part of [this.#head, this.#placed, this.#foot]) part.replaceChildren();
    this.#fitted = undefined;
    this.element.style.fontFamily = settings.captionFont;
    for (const caption of captions.slice(0, MAX_CUES)) {
      const line = lineOf(caption, settings);
      const cueSettings = keepsPositions && caption.row === 'first' ? caption.cue.settings : undefined;
      const { isPlaced, style } = positionOf(cueSettings, line.dir as 'ltr' | 'rtl');
      if (isPlaced) {
        Object.assign(line.style, { ...style, position: 'absolute' });
        this.#placed.append(line);
      } else {
        const { left, ...rest } = style;
        Object.assign(line.style, { ...rest, marginLeft: left, marginRight: 'auto' });
        const container = caption.row === 'description' && keepsPositions ? this.#head : this.#foot;
        container.append(line);
      }
    }
  }

  /**
   * Sizes the text to the picture. The text is smaller than the user's size only if it would otherwise be cut off.
   * Returns the height of a line at the user's size, and the height of all the text at the foot, in pixels.
   */
  fit(area: PictureArea, settings: Preferences, avoidsControls: boolean): { line: number; foot: number } {
    const { width, height, isBar } = area;
    const isBelow = !isBar && settings.captionPlace === 'below';
    // The band changes the picture's height, so below the picture only the width counts.
    const scaledSize = Math.min(width / 36, isBelow ? Infinity : height / 14);
    const baseSize = isBar ? BAR_FONT_PX : Math.max(MIN_FONT_PX, scaledSize);
    const gap = bottomGap(area, isBelow, avoidsControls);
    const maxHeight = isBelow ? width * BAND_SHARE : height * 0.95 - gap;
    const wantedSize = (baseSize * settings.captionSize) / 100;
    const inputs = [width, maxHeight, wantedSize];
    this.#foot.style.bottom = `${gap}px`;
    if (!this.#fitted || !dequal(this.#fitted.inputs, inputs)) {
      const usedHeight = (): number =>
        Math.max(
          this.#head.offsetHeight + this.#foot.offsetHeight,
          ...[...this.#placed.children].map(({ clientHeight }) => clientHeight),
        );
      let size = wantedSize / SHRINK_FACTOR;
      do {
        size *= SHRINK_FACTOR;
        this.element.style.fontSize = `${size}px`;
      } while (usedHeight() > maxHeight && size * SHRINK_FACTOR >= MIN_FONT_PX);
      this.#fitted = { inputs, foot: this.#foot.offsetHeight };
    }
    return { line: wantedSize * LINE_HEIGHT, foot: this.#fitted.foot };
  }
}
