/** Finds the players whose media element is in no document, as one made by `new Audio()` is. */

import type { Handover } from '@/lib/content/scout/handover';
import { hasAudioScript, isAudioFile, isElementAudio } from '@/lib/content/scout/signs';
import type { FrameClues } from '@/lib/core/leads/lead';
import { LIMITS } from '@/lib/core/util/limits';
import { MAX_SOUND_EFFECT_SECONDS } from '@/lib/players/element/status';
import { loadMainWorldScript, queryMainWorld } from '@/lib/players/main-world/client';
import { SCRIPT_AUDIO_EVENT } from '@/lib/protocol/main-world';
import { hasSource } from './media/source';

/** Only the latest elements are kept, since a game may play thousands. */
const MAX_ELEMENTS = 20;

let current: ScriptAudio | undefined;

/** Whether the frame has made sound from script alone. */
export function hasScriptAudio(): boolean {
  return current !== undefined && (current.elements().length > 0 || current.sound() === 'webAudio');
}

/** Whether the frame has loaded audio into an element that has not been reached. */
export function hasHiddenAudio(): boolean {
  return current?.sound() === 'hiddenElement';
}

export class ScriptAudio {
  /** An element that the page has taken out of its document is a player only while it plays. */
  readonly #wereInDocument = new WeakSet<HTMLMediaElement>();
  #reported: HTMLMediaElement[] = [];
  /** The URLs that the document's own elements have had. A download may end after its element has moved on. */
  readonly #explained = new Set<string>();
  /** The other URLs that audio elements have loaded. */
  readonly #loaded = new Set<string>();
  /** The audio files that scripts have downloaded. Firefox lists Sidecue's own requests for a player's file too. */
  readonly #fetched = new Set<string>();
  #usesWebAudio = false;
  #searchedSigns = '';

  constructor(
    private readonly scout: Handover,
    /** Undefined until the background has said whether the frame lies in a Verona module. */
    private readonly isInVeronaModule: () => boolean | undefined,
    private readonly onChange: () => void,
    private readonly lifetime: AbortSignal,
  ) {
    current = this;
    addEventListener(SCRIPT_AUDIO_EVENT, (event) => this.#receive((event as FocusEvent).relatedTarget), {
      signal: lifetime,
    });
  }

  /** The elements to list: those that play, and the latest one. A sound effect is not a player. */
  elements(): HTMLMediaElement[] {
    const lasting = this.#reported.filter(
      (media) => !media.isConnected && hasSource(media) && media.duration >= MAX_SOUND_EFFECT_SECONDS,
    );
    return lasting.filter((media) => !media.paused || (media === lasting.at(-1) && !this.#wereInDocument.has(media)));
  }

  sound(): FrameClues['sound'] {
    if (this.#usesWebAudio) return 'webAudio';
    if (!this.#searchedSigns || this.#reported.length > 0) return undefined;
    if (this.#loaded.size > 0) return 'hiddenElement';
    return this.#hasAudioFile() ? 'unknown' : undefined;
  }

  noteDownloads(entries: readonly PerformanceResourceTiming[]): void {
    for (const entry of entries) {
      if (isElementAudio(entry) && this.#loaded.size < LIMITS.players) this.#loaded.add(entry.name);
      else if (/^(fetch|xml)/.test(entry.initiatorType) && isAudioFile(entry) && this.#fetched.size < LIMITS.players)
        this.#fetched.add(entry.name);
    }
  }

  /**
   * Starts the watch in the page's own world if there is a sign of audio that the document's own elements do not
   * explain. Returns whether that has to wait for the background's review of the tab.
   */
  searchOnSign(inDocument: readonly HTMLMediaElement[]): boolean {
    for (const media of inDocument) {
      this.#wereInDocument.add(media);
      for (const url of sourcesOf(media)) if (/^https?:/.test(url)) this.#explained.add(url);
    }
    for (const url of this.#loaded) if (this.#explained.has(url)) this.#loaded.delete(url);
    const isHeard = this.scout.hasUnexplainedSound;
    // The signs of Web Audio count only for a user who has opened the panel and would find it empty.
    const isPanelOpen = this.scout.ports.size > 0;
    const isLikely =
      !inDocument.some(hasSource) && ((isPanelOpen && this.#hasAudioFile()) || hasAudioScript(isPanelOpen));
    const signs = [this.#loaded.size, isHeard, isLikely];
    if (!signs.some(Boolean) || signs.join() === this.#searchedSigns || this.scout.info().verona === 'module')
      return false;
    if (this.isInVeronaModule() !== false) return this.isInVeronaModule() === undefined;
    this.#searchedSigns = signs.join();
    void loadMainWorldScript().then(() => queryMainWorld(document.documentElement, 'watchScriptAudio'));
    return false;
  }

  #hasAudioFile(): boolean {
    return [...this.#fetched].some((url) => !this.#explained.has(url));
  }

  #receive(media: EventTarget | null): void {
    if (!this.#searchedSigns || (media ? this.#reported.includes(media as HTMLMediaElement) : this.#usesWebAudio))
      return;
    if (media instanceof HTMLMediaElement) {
      this.#reported = [...this.#reported, media].slice(-MAX_ELEMENTS);
      const onPlay = (): void => {
        this.#reported = [...this.#reported.filter((other) => other !== media), media].slice(-MAX_ELEMENTS);
        this.onChange();
      };
      for (const type of ['play', 'durationchange']) media.addEventListener(type, onPlay, { signal: this.lifetime });
    } else this.#usesWebAudio = media === null;
    // The report comes in the middle of the page's own call.
    queueMicrotask(this.onChange);
  }
}

function sourcesOf(media: HTMLMediaElement): string[] {
  return [media.currentSrc, media.src, ...[...media.querySelectorAll('source')].map(({ src }) => src)].flatMap(
    (url) => [url, url.replace(/#.*/, '')],
  );
}
