import { writingOf } from '@/lib/core/passages/writing-systems';
import type { Cue, Markup } from '@/lib/core/transcript/model';
import { make } from '@/lib/platform/dom/make';
import type { Preferences } from '@/lib/storage/preferences/declarations';
import { LINE_HEIGHT, positionOf } from './cue-position';

/** A picture has room for no more. */
const MAX_CUES = 8;
const MAX_TEXT_LENGTH = 1000;
const SMALLEST_TEXT = 14;
const BAR_TEXT = 20;
const SHRINK = 0.9;
/** The band below a picture is at most this share of its width high. */
export const BAND_SHARE = 0.3;
/** In pixels. Players show their controls at the foot of the picture. */
const CONTROLS_HEIGHT = 64;

const EDGES: Record<Preferences['captionEdge'], (ink: string) => string> = {
  none: () => 'none',
  outline: (ink) =>
    ['-1 -1', '1 -1', '-1 1', '1 1', '0 1.4', '0 -1.4', '1.4 0', '-1.4 0']
      .map(
        (step) =>
          `${step
            .split(' ')
            .map((times) => `${Number(times) * 0.05}em`)
            .join(' ')} .03em ${ink}`,
      )
      .join(),
  shadow: (ink) => `.08em .08em .15em ${ink}, .08em .08em .25em ${ink}`,
  raised: (ink) => `.04em .04em ${ink}, .08em .08em ${ink}`,
  depressed: (ink) => `-.05em -.05em ${ink}, .04em .04em #ccc`,
};

export interface Caption {
  cue: Cue;
  language: string;
  /** Those of a second language and descriptions keep their own place, whatever the cue says. */
  row: 'first' | 'second' | 'description';
  /** The speaker has changed. */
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
  const look = { first: '', second: 'font-size: .85em', description: 'font-size: .85em; font-style: italic' }[row];
  return make('div', `position: relative; ${look}`, { lang: writing.language, dir: writing.direction }, [
    make('span', style, {}, [...speaker, ...content]),
  ]);
}

/** Draws captions in the user's style, on a player and in the preview of the settings. */
export class CaptionSheet {
  readonly #head = make('div', 'position: absolute; inset: 3% 2% auto');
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

  #fitted: { basis: string; foot: number } | undefined;

  show(captions: readonly Caption[], settings: Preferences, keepsPositions: boolean): void {
    for (const part of [this.#head, this.#placed, this.#foot]) part.replaceChildren();
    this.#fitted = undefined;
    this.element.style.fontFamily = settings.captionFont;
    for (const caption of captions.slice(0, MAX_CUES)) {
      const line = lineOf(caption, settings);
      const written = keepsPositions && caption.row === 'first' ? caption.cue.settings : undefined;
      const { isPlaced, style } = positionOf(written, line.dir as 'ltr' | 'rtl');
      const { left, ...rest } = style;
      Object.assign(
        line.style,
        isPlaced ? { ...style, position: 'absolute' } : { ...rest, marginLeft: left, marginRight: 'auto' },
      );
      (isPlaced ? this.#placed : caption.row === 'description' && keepsPositions ? this.#head : this.#foot).append(
        line,
      );
    }
  }

  /**
   * Sizes the text to the picture, smaller than the user's size only where it would be cut off.
   * Gives the height of a usual line, and that of all the text at the foot.
   */
  fit(
    { width, height, isBar }: PictureArea,
    settings: Preferences,
    avoidsControls: boolean,
  ): { line: number; foot: number } {
    const isBelow = !isBar && settings.captionPlace === 'below';
    // The band changes the picture's height, so below the picture only the width counts.
    const usual = isBar ? BAR_TEXT : Math.max(SMALLEST_TEXT, Math.min(width / 36, isBelow ? Infinity : height / 14));
    const lift = isBar || isBelow ? 2 : avoidsControls ? Math.min(CONTROLS_HEIGHT, height * 0.35) : height * 0.05;
    const room = isBelow ? width * BAND_SHARE : height * 0.95 - lift;
    const wanted = (usual * settings.captionSize) / 100;
    const basis = [width, room, wanted].join();
    this.#foot.style.bottom = `${lift}px`;
    if (this.#fitted?.basis !== basis) {
      const used = (): number =>
        Math.max(
          this.#head.offsetHeight + this.#foot.offsetHeight,
          ...[...this.#placed.children].map(({ clientHeight }) => clientHeight),
        );
      let size = wanted / SHRINK;
      do {
        size *= SHRINK;
        this.element.style.fontSize = `${size}px`;
      } while (used() > room && size * SHRINK >= SMALLEST_TEXT);
      this.#fitted = { basis, foot: this.#foot.offsetHeight };
    }
    return { line: wanted * LINE_HEIGHT, foot: this.#fitted.foot };
  }
}

export interface PictureArea {
  width: number;
  height: number;
  /** There is no picture, so the layer is a bar at the foot of the window. */
  isBar: boolean;
}
