import { clamp, roundToThousandths } from '@/lib/core/util/numbers';
import { inNextCorner } from '@/lib/platform/actions/switches';
import { make } from '@/lib/platform/dom/make';
import { t } from '@/lib/platform/i18n/messages';
import type { Preferences } from '@/lib/storage/preferences/declarations';
import { Layer } from './layer';
import { button, CARD_STYLE, inUiLanguage, keepInputInside, returnFocusOnEnd } from './widgets';

export type Placement = Preferences['signWindow'];

/** How far one key press moves or resizes the window. A placement's values are fractions from 0 to 1. */
const STEP = 0.05;

interface Handlers {
  onPlace(placement: Placement): void;
  onClose(): void;
}

const toFraction = (value: number, min = 0): number => clamp(roundToThousandths(value), min, 1);

function moved({ x, y, width }: Placement, by: Partial<Placement>): Placement {
  return {
    x: toFraction(x + (by.x ?? 0)),
    y: toFraction(y + (by.y ?? 0)),
    width: toFraction(width + (by.width ?? 0), 0.1),
  };
}

const STEPS_BY_KEY: Partial<Record<string, Partial<Placement>>> = {
  ArrowLeft: { x: -STEP },
  ArrowRight: { x: STEP },
  ArrowUp: { y: -STEP },
  ArrowDown: { y: STEP },
  '+': { width: STEP },
  '=': { width: STEP },
  '-': { width: -STEP },
};

/** Calls `onMove` with the distance dragged so far, as a fraction of the free space around the box. */
function onDrag(box: HTMLElement, onMove: (by: Partial<Placement>, isDone: boolean) => void): void {
  box.addEventListener('pointerdown', (down) => {
    if ((down.target as Element).closest('button')) return;
    const drag = new AbortController();
    const follow = ({ clientX, clientY, type }: PointerEvent): void => {
      const x = (clientX - down.clientX) / Math.max(1, innerWidth - box.offsetWidth);
      const y = (clientY - down.clientY) / Math.max(1, innerHeight - box.offsetHeight);
      if (type !== 'pointermove') drag.abort();
      onMove({ x, y }, drag.signal.aborted);
    };
    box.setPointerCapture(down.pointerId);
    for (const type of ['pointermove', 'lostpointercapture'] as const)
      box.addEventListener(type, follow, { signal: drag.signal });
  });
}

/**
 * Opens a window around a video, which the user can move and resize by dragging, by keys or by buttons. Returns the
 * function that sets its placement.
 */
export function openSignWindow(
  anchor: Element,
  video: Element,
  { onPlace, onClose }: Handlers,
  lifetime: AbortSignal,
): (placement: Placement) => void {
  const toolbar = make('div', 'display: flex; justify-content: end');
  returnFocusOnEnd(toolbar, anchor, lifetime);
  const layer = new Layer(
    () => anchor,
    `${CARD_STYLE}; position: fixed; min-width: 9em; overflow: hidden; cursor: move; touch-action: none`,
    lifetime,
  );
  const { box } = layer;
  let placement: Placement;
  const draw = ({ x, y, width }: Placement): void => {
    Object.assign(box.style, {
      left: `${x * 100}%`,
      top: `${y * 100}%`,
      translate: `${-x * 100}% ${-y * 100}%`,
      width: `min(${width * 100}%, 140vh)`,
    });
  };
  const step = (by: Partial<Placement>): void => onPlace(moved(placement, by));

  toolbar.append(
    button(t('sign.move'), () => onPlace(inNextCorner(placement)), '✥'),
    button(t('sign.smaller'), () => step({ width: -STEP }), '−'),
    button(t('sign.larger'), () => step({ width: STEP }), '+'),
    button(t('sign.close'), onClose, '✕'),
  );
  Object.assign(box, {
    role: 'group',
    ariaLabel: t('action.signLanguage'),
    ariaDescription: t('sign.keys'),
    title: t('sign.keys'),
    ...inUiLanguage(),
  });
  box.append(toolbar, video);
  box.addEventListener('keydown', (event) => {
    const by = STEPS_BY_KEY[event.key];
    if (!by || event.ctrlKey || event.altKey || event.metaKey) return;
    event.preventDefault();
    step(by);
  });
  onDrag(box, (by, isDone) => {
    if (isDone) step(by);
    else draw(moved(placement, by));
  });
  keepInputInside(box);
  layer.show();
  return (next) => {
    placement = next;
    draw(next);
  };
}
