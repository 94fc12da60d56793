import { after } from '@/lib/core/util/lifetime';
import { Announcer } from '@/lib/platform/actions/announcer';
import { focusedElement } from '@/lib/platform/dom/focus';
import { make } from '@/lib/platform/dom/make';
import { speakingTime } from '@/lib/platform/text-to-speech/reading-time';
import { Layer } from './layer';
import { CARD, inUiLanguage } from './widgets';

/** A screen reader has taken the text by then. */
const REGION_TIME = 7000;
const SHORTEST_TOAST = 1500;

/** A page could probe the user's files with `window.find`. That skips inert text, and generated text, which is still spoken. */
const GENERATED_TEXT = '[data-text]::before { content: attr(data-text) }';

type Notifier = Document & { ariaNotify?(text: string): void };

/** Tells the user on the page what a key has done: in sight at once, and to a screen reader when a burst is over. */
export class Notices {
  readonly #announcer = new Announcer((phrase) => this.announce(phrase));
  #parts: { layer: Layer; toast: HTMLElement; region: HTMLElement } | undefined;
  #toasts = 0;

  constructor(
    private readonly mayDraw: () => boolean,
    private readonly lifetime: AbortSignal,
  ) {}

  /** A live region is heard only if it was there before its text. */
  prepare(): { toast: HTMLElement; region: HTMLElement } {
    if (!this.#parts) {
      const anchor = (): Element => document.fullscreenElement ?? focusedElement() ?? document.documentElement;
      const layer = new Layer(
        anchor,
        'position: fixed; top: 12px; left: 50%; translate: -50% 0; max-width: 90%; pointer-events: none',
        this.lifetime,
      );
      const toast = make('div', `${CARD}; padding: .5em 1em; font-size: max(16px, 1rem)`, {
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

  tell(outcome: Promise<string>): void {
    this.prepare();
    void this.#announcer.tell(outcome);
    void outcome.then((phrase) => phrase && this.#toast(phrase));
  }

  /** For a screen reader alone. */
  mention(phrase: string): void {
    this.prepare();
    void this.#announcer.tell(Promise.resolve(phrase));
  }

  announce(text: string, lang = inUiLanguage().lang): void {
    if (this.lifetime.aborted) return;
    // Beside a bare video in full screen, the region is inert.
    if (document.fullscreenElement?.matches('video,iframe')) (document as Notifier).ariaNotify?.(text);
    const line = make('p', '', { lang });
    line.dataset.text = text;
    this.prepare().region.append(line);
    after(REGION_TIME, () => line.remove(), this.lifetime);
  }

  #toast(phrase: string): void {
    if (this.lifetime.aborted) return;
    const { toast } = this.prepare();
    const turn = ++this.#toasts;
    Object.assign(toast, { textContent: phrase, hidden: false, ...inUiLanguage() });
    after(
      SHORTEST_TOAST + speakingTime(phrase),
      () => Object.assign(toast, { hidden: turn === this.#toasts || toast.hidden }),
      this.lifetime,
    );
  }
}
