import { onAbort } from '@/lib/core/util/lifetime';
import { ancestorsOf } from '@/lib/platform/dom/ancestors';
import { make } from '@/lib/platform/dom/make';
import { anyShadowRootOf } from '@/lib/platform/dom/shadow-roots';

export const LAYER_MARK = 'data-sidecue-layer';

/** The page's styles can reach only the host, which has no box. */
const HOST_STYLE = 'all: initial !important; display: contents !important';
const POPOVER_STYLE =
  'inset: auto; margin: 0; padding: 0; border: 0; overflow: visible; background: none; color: inherit; box-sizing: border-box';

/** Everything outside a full-screen element or a modal dialog is inert, so a layer goes inside one where possible. */
function containerFor(anchor: Element): ParentNode {
  const cover = ancestorsOf(anchor).find((element) =>
    element.matches(':is(:fullscreen,:modal):not(video,audio,iframe)'),
  );
  return cover ? (anyShadowRootOf(cover) ?? cover) : document.documentElement;
}

/** Whether an element that does not contain `anchor` is in full screen. */
export function isBehindFullScreen(anchor: Element): boolean {
  return document.fullscreenElement !== null && !ancestorsOf(anchor).includes(document.fullscreenElement);
}

/**
 * Creates a closed shadow root for the page. Its host is a span, because the bridge searches the closed roots of other
 * elements for players.
 */
export function createShadowHost(): { host: HTMLElement; root: ShadowRoot } {
  const host = make('span', HOST_STYLE);
  host.setAttribute(LAYER_MARK, '');
  return { host, root: host.attachShadow({ mode: 'closed' }) };
}

/**
 * A box that Sidecue draws above the page, even above a video in full screen. The page can neither style nor read it.
 */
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
    this.box = make('div', `${POPOVER_STYLE}; ${style}`, { popover: 'manual' });
    root.append(this.box);
    // The element that enters the top layer last lies on top.
    const raise = (): void => {
      if (!this.#isShown()) return;
      this.box.hidePopover();
      this.show();
    };
    document.addEventListener('fullscreenchange', raise, { capture: true, signal: lifetime });
    onAbort(lifetime, () => host.remove());
  }

  show(): void {
    const container = containerFor(this.anchor());
    if (this.#host.parentNode !== container) container.append(this.#host);
    if (this.box.isConnected && !this.#isShown()) this.box.showPopover();
  }

  hide(): void {
    if (this.#isShown()) this.box.hidePopover();
  }

  #isShown(): boolean {
    return this.box.matches(':popover-open');
  }
}
