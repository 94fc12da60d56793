import { after } from '@/lib/core/util/lifetime';
import { Announcer } from '@/lib/platform/actions/announcer';
import { focusedElement } from '@/lib/platform/dom/focus';
import { make } from '@/lib/platform/dom/make';
import { speakingTime } from '@/lib/platform/text-to-speech/speaking-time';
import { Layer } from './layer';
import { CARD_STYLE, inUiLanguage } from './widgets';

/** How long a line stays in the live region. A screen reader has picked it up by then. */
const LIVE_REGION_MS = 7000;
const MIN_TOAST_MS = 1500;

/**
 * A page could probe text from the user's files with `window.find`. That skips inert text and generated text, and
 * screen readers still speak generated text.
 */
const GENERATED_TEXT = '[data-text]::before { content: attr(data-text) }';

type Notifier = Document & { ariaNotify?(text: string): void };

/**
 * Reports on the page what a shortcut has done: visibly at once, and to a screen reader when a burst of actions is
 * over.
 */
export class Notices {
  readonly #announcer = new Announcer((phrase) => this.announce(phrase));
  #parts: { layer: Layer; toast: HTMLElement; region: HTMLElement } | undefined;
  #toastCount = 0;

  constructor(
    private readonly mayDraw: () => boolean,
    private readonly lifetime: AbortSignal,
  ) {}

  /** Creates the toast and the live region. A live region is announced only if it existed before its text. */
  prepare(): { toast: HTMLElement; region: HTMLElement } {
    if (!this.#parts) {
      const anchor = (): Element => document.fullscreenElement ?? focusedElement() ?? document.documentElement;
      const layer = new Layer(
        anchor,
        'position: fixed; top: 12px; left: 50%; translate: -50% 0; max-width: 90%; pointer-events: none',
        this.lifetime,
      );
      const toast = make('div', `${CARD_STYLE}; padding: .5em 1em; font-size: max(16px, 1rem)`, {
        hidden: true,
        inert: true,
      });
      const region = make(
        'div',
        'position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%)',
        { ariaLive: 'polite' },
      );
      layer.box.append(toast, region, make('style', '', { textContent: GENERATED_TEXT }));
      this.#parts = { layer, toast, region };
    }
    if (this.mayDraw()) this.#parts.layer.show();
    return this.#parts;
  }

  /** Shows the phrase as a toast, and announces it to a screen reader. */
  tell(outcome: Promise<string>): void {
    this.prepare();
    void this.#announcer.tell(outcome);
    void outcome.then((phrase) => {
      if (phrase) this.#showToast(phrase);
    });
  }

  /** Like `tell`, but without the toast. */
  mention(phrase: string): void {
    this.prepare();
    void this.#announcer.tell(Promise.resolve(phrase));
  }

  /** Announces text to a screen reader at once. */
  announce(text: string, lang = inUiLanguage().lang): void {
    if (this.lifetime.aborted) return;
    // While a bare video or iframe is in full screen, the live region is outside it and so is inert.
    if (document.fullscreenElement?.matches('video,iframe')) (document as Notifier).ariaNotify?.(text);
    const line = make('p', '', { lang });
    line.dataset.text = text;
    this.prepare().region.append(line);
    after(LIVE_REGION_MS, () => line.remove(), this.lifetime);
  }

  #showToast(phrase: string): void {
    if (this.lifetime.aborted) return;
    const { toast } = this.prepare();
    const toastNumber = ++this.#toastCount;
    Object.assign(toast, { textContent: phrase, hidden: false, ...inUiLanguage() });
    const hideUnlessReplaced = (): void => {
      if (toastNumber === this.#toastCount) toast.hidden = true;
    };
    after(MIN_TOAST_MS + speakingTime(phrase), hideUnlessReplaced, this.lifetime);
  }
}
