import { onAbort } from '@/lib/core/util/lifetime';
import { make } from '@/lib/platform/dom/make';
import { anyShadowRootOf } from '@/lib/platform/dom/shadow-roots';

export const LAYER_MARK = 'data-sidecue-layer';

/** The page's styles reach the host alone, and it has no box. */
const HOST = 'all: initial !important; display: contents !important';
const POPOVER =
  'inset: auto; margin: 0; padding: 0; border: 0; overflow: visible; background: none; color: inherit; box-sizing: border-box';

function ancestorsOf(element: Element): Element[] {
  const parent = element.parentElement ?? (element.getRootNode() as Partial<ShadowRoot>).host;
  return parent ? [element, ...ancestorsOf(parent)] : [element];
}

/** Outside a full-screen element or a modal dialog everything is inert, so a layer goes inside where it can. */
function homeOf(anchor: Element): ParentNode {
  const cover = ancestorsOf(anchor).find((element) =>
    element.matches(':is(:fullscreen,:modal):not(video,audio,iframe)'),
  );
  return cover ? (anyShadowRootOf(cover) ?? cover) : document.documentElement;
}

/** Whether something else fills the screen. */
export function isBehindFullScreen(anchor: Element): boolean {
  return document.fullscreenElement !== null && !ancestorsOf(anchor).includes(document.fullscreenElement);
}

/** A closed shadow root on the page. A span, since the bridge looks for players in the closed roots of other kinds. */
export function createShadowHost(): { host: HTMLElement; root: ShadowRoot } {
  const host = make('span', HOST);
  host.setAttribute(LAYER_MARK, '');
  return { host, root: host.attachShadow({ mode: 'closed' }) };
}

/** A box of ours above the page, also above a video in full screen. The page can neither style nor read it. */
export class Layer {
  readonly box: HTMLElement;
  readonly #host: HTMLElement;

  constructor(
    private readonly anchor: () => Element,
    style: string,
    lifetime: AbortSignal,
  ) {
    const { host, root } = createShadowHost();
    this.#host = host;
    this.box = make('div', `${POPOVER}; ${style}`, { popover: 'manual' });
    root.append(this.box);
    // What enters the top layer last lies on top.
    const rise = (): void => {
      if (!this.#isShown()) return;
      this.box.hidePopover();
      this.show();
    };
    document.addEventListener('fullscreenchange', rise, { capture: true, signal: lifetime });
    onAbort(lifetime, () => host.remove());
  }

  show(): void {
    const home = homeOf(this.anchor());
    if (this.#host.parentNode !== home) home.append(this.#host);
    if (this.box.isConnected && !this.#isShown()) this.box.showPopover();
  }

  hide(): void {
    if (this.#isShown()) this.box.hidePopover();
  }

  #isShown(): boolean {
    return this.box.matches(':popover-open');
  }
}
