import { computed, effect, type ReadonlySignal, signal } from '@preact/signals-core';
import browser from 'webextension-polyfill';
import { joinSpans } from '@/lib/core/timeline/spans';
import type { Span } from '@/lib/core/transcript/model';
import { swallow } from '@/lib/core/util/log';
import { StoredLog } from '@/lib/pages/focus-log/stored-log';
import type { MessageOf } from '@/lib/protocol/exchange';
import type { PanelRequests } from '@/lib/protocol/runtime-messages';
import { TOP_FRAME } from '@/lib/session/frames/tab-frames';
import type { TabSession } from '@/lib/session/tab/tab-session';
import { visitOf } from '@/lib/session/tab/visit';
import { clearFocusLog } from '@/lib/storage/focus-log';

/** Missed spans this close together are replayed as one. */
const MIN_GAP_SECONDS = 2;

interface Visit {
  name: string;
  isPrivate: boolean;
  /** What was missed before this time has been replayed or dismissed. */
  caughtUpAt: number;
}

/** The focus log for a panel's tab, and the spans of the chosen media that the user has missed. */
export class FocusSession {
  readonly stored = new StoredLog();
  readonly #visit = signal<Visit | undefined>(undefined);
  readonly isPrivate = computed(() => this.#visit.value?.isPrivate ?? false);
  readonly records = computed(
    () => (this.isPrivate.value ? this.tab.value?.unstoredFocus.value : undefined) ?? this.stored.records.value,
  );
  readonly #absences = computed(() => this.records.value.absences);

  readonly missed = computed((): Span[] => {
    const visit = this.#visit.value;
    if (!visit || !this.isRecording.value) return [];
    const own = this.#absences.value.filter((absence) => visit.isPrivate || absence.visit === visit.name);
    const spans = own
      .flatMap(({ missed }) => missed)
      .filter(({ mediaKey, at }) => mediaKey === this.mediaKey.value && at > visit.caughtUpAt);
    return joinSpans(spans, MIN_GAP_SECONDS);
  });

  constructor(
    private readonly tab: ReadonlySignal<TabSession | undefined>,
    private readonly mediaKey: ReadonlySignal<string>,
    readonly isRecording: ReadonlySignal<boolean>,
  ) {
    effect(() => void this.#loadVisit(tab.value));
    for (const type of ['focus', 'blur']) addEventListener(type, () => this.#notifyPage('lookForFocus'));
    const onMessage = ({ type, params }: MessageOf<PanelRequests>): Promise<true> | undefined => {
      const hasFocus = type === 'hasFocusFor' && params.tabId === tab.peek()?.tabId && document.hasFocus();
      // Returning undefined lets another panel respond.
      return hasFocus ? Promise.resolve(true) : undefined;
    };
    browser.runtime.onMessage.addListener(onMessage as () => undefined);
  }

  /** Clears the marks of what was missed. */
  catchUp(): void {
    const visit = this.#visit.value;
    if (!visit) return;
    this.#visit.value = { ...visit, caughtUpAt: Date.now() };
    void browser.storage.session.set({ [`caughtUp ${visit.name}`]: Date.now() });
  }

  async clear(): Promise<void> {
    await this.#notifyPage('forgetFocus');
    if (!this.isPrivate.value) await clearFocusLog();
  }

  async #notifyPage(name: 'lookForFocus' | 'forgetFocus'): Promise<void> {
    const tab = this.tab.peek();
    if (tab?.frame(TOP_FRAME)?.hasBridge) await tab.request(TOP_FRAME, name, {}).catch(swallow());
  }

  async #loadVisit(tab: TabSession | undefined): Promise<void> {
    this.#visit.value = undefined;
    if (!tab) return;
    const [name, isPrivate] = await Promise.all([visitOf(tab.tabId), tab.isPrivate]);
    const [caughtUpAt = 0] = Object.values(await browser.storage.session.get(`caughtUp ${name}`));
    if (tab === this.tab.peek()) this.#visit.value = { name, isPrivate, caughtUpAt: Number(caughtUpAt) };
  }
}
