import { computed, effect, type ReadonlySignal, signal } from '@preact/signals-core';
import { clipName, typedTime } from '@/lib/core/clips/clip';
import type { Region } from '@/lib/core/clips/fragment';
import type { Quotation } from '@/lib/core/clips/quote';
import { timeAt } from '@/lib/core/timeline/clock';
import { spokenTime } from '@/lib/core/timeline/format-time';
import { parseTypedTime } from '@/lib/core/timeline/typed-time';
import type { Cue } from '@/lib/core/transcript/model';
import { Failure } from '@/lib/core/util/failure';
import { swallow } from '@/lib/core/util/log';
import { t, uiLanguage } from '@/lib/platform/i18n/messages';
import type { PlayerView } from '@/lib/session/tab/player-view';
import type { TabSession } from '@/lib/session/tab/tab-session';
import { whyUnavailable } from '@/lib/session/tab/why-unavailable';
import type { TranscriptSession } from '@/lib/session/tracks/transcript-session';
import type { FoundClip } from '@/lib/storage/media/lists';
import { clipOf, type Draft, draftOf, regionOf, typedRegion } from './draft';
import type { ShownList } from './shown-list';

/** The state of the clip form. Each media item has its own draft, so switching tab or player loses nothing. */
export class Composer {
  readonly #drafts = signal<ReadonlyMap<string, Draft | undefined>>(new Map());
  /** The text that is selected in the transcript. */
  readonly selection = signal<Quotation | undefined>(undefined);
  /** Whether the form has been opened and has yet to take the focus. */
  readonly wantsFocus = signal(false);
  readonly draft = computed(() => this.#drafts.value.get(this.session.mediaStore.mediaKey.value));
  /** Whether the draft belongs to the chosen media, rather than to other media in a list. */
  readonly isForChosenMedia = computed(() => this.draft.value?.mediaKey === this.session.mediaStore.mediaKey.value);
  readonly cues = computed((): readonly Cue[] => {
    const track = this.session.speech.value.content.value;
    return !track || track.untimed ? [] : track.cues;
  });

  constructor(
    private readonly tab: ReadonlySignal<TabSession | undefined>,
    private readonly player: ReadonlySignal<PlayerView | undefined>,
    private readonly session: TranscriptSession,
    private readonly list: ShownList,
  ) {
    const region = computed(() => (this.isForChosenMedia.value ? this.draft.value?.region : undefined));
    const featuresId = computed(() => player.value?.features?.id);
    effect(() => (region.value && featuresId.value ? this.#preview() : undefined));
  }

  /** Starts a clip from the selection, or else from the current time. A draft of a new clip is continued. */
  add(before?: string): void {
    const selection = this.selection.value;
    const draft = this.#newDraft();
    this.#set({
      ...draft,
      before,
      ...(selection && { start: typedTime(selection.start), end: typedTime(selection.end), quote: selection.quote }),
    });
    this.wantsFocus.value = true;
  }

  edit({ mediaKey, clip, source }: FoundClip): void {
    const cues = mediaKey === this.session.mediaStore.mediaKey.value ? this.cues.value : [];
    if (this.draft.value?.base?.id !== clip.id)
      this.#set({ ...draftOf(mediaKey, clip, cues), duration: source.duration, displaced: this.#draftToRestore() });
    this.wantsFocus.value = true;
  }

  change(changes: Partial<Draft>): void {
    const draft = this.draft.value;
    if (!draft) return;
    const isRetimed =
      ('start' in changes || 'end' in changes) && this.isForChosenMedia.value && this.cues.value.length > 0;
    this.#set({ ...draft, ...(isRetimed && !draft.isQuoteTyped && { quote: undefined }), ...changes, isTouched: true });
  }

  /** Puts the current time into a field of the draft, and returns the phrase to announce. */
  mark(field: 'start' | 'end'): string {
    const time = this.#now();
    if (!this.isForChosenMedia.value) this.#set({ ...this.#newDraft(), start: '' });
    const isPastEnd = field === 'start' && time >= (parseTypedTime(this.draft.value?.end ?? '') ?? Infinity);
    this.change({ [field]: typedTime(time), ...(isPastEnd && { end: '' }) });
    return t('said.value', t(`clips.${field}`), spokenTime(time, uiLanguage()));
  }

  /** Saves a bookmark at the current time, without opening the form. */
  async bookmark(): Promise<string> {
    const draft = this.#blankDraft();
    await this.list.add(draft.mediaKey, clipOf(draft, this.cues.value, null));
    return t('clips.bookmarked', spokenTime(this.#now(), uiLanguage()));
  }

  /** Throws synchronously if a field is invalid, and then leaves the draft as it is. */
  save(): Promise<string> {
    const draft = this.draft.value;
    if (!draft) return Promise.resolve('');
    const { mediaKey, base, before } = draft;
    const state = this.isForChosenMedia.value ? this.player.value?.state : undefined;
    const clip = clipOf(draft, this.cues.value, state?.isLive ? null : (state?.duration ?? draft.duration ?? null));
    this.cancel();
    const saving = base ? this.list.replace(mediaKey, base, clip) : this.list.add(mediaKey, clip, before);
    return saving.then(() => t('clips.saved', clipName(clip)));
  }

  cancel(): void {
    this.#set(this.draft.value?.displaced);
  }

  async pickRegion(): Promise<void> {
    const tab = this.tab.value;
    const route = this.player.value?.routes[0];
    const mediaKey = this.draft.value?.mediaKey;
    const region = route && (await tab?.request(route.frameId, 'pickRegion', { playerId: route.id }));
    if (region && mediaKey === this.draft.value?.mediaKey) this.change({ region: typedRegion(region) });
  }

  #now(): number {
    const player = this.player.value;
    if (!player) throw new Failure('gone');
    const fault = whyUnavailable(player, 'seek');
    if (fault) throw new Failure(fault.code === 'unsupported' ? 'cannotSeek' : fault.code);
    return Math.min(timeAt(player.state.clock, Date.now()), player.state.duration ?? Infinity);
  }

  #blankDraft(): Draft {
    const start = typedTime(this.#now());
    return { mediaKey: this.session.mediaStore.mediaKey.value, start, end: '', title: '', note: '' };
  }

  #newDraft(): Draft {
    const draft = this.draft.value;
    return draft && !draft.base ? draft : { ...this.#blankDraft(), displaced: this.#draftToRestore() };
  }

  /** The draft to bring back later. A draft that the user has not touched is dropped. */
  #draftToRestore(): Draft | undefined {
    const draft = this.draft.value;
    return draft?.isTouched ? draft : draft?.displaced;
  }

  #set(draft: Draft | undefined): void {
    this.#drafts.value = new Map(this.#drafts.value).set(this.session.mediaStore.mediaKey.value, draft);
  }

  /** Outlines the draft's region on the video, and returns a function that removes the outline. */
  #preview(): () => void {
    const tab = this.tab.peek();
    const route = this.player.peek()?.routes[0];
    const show = (region?: Region): void => {
      if (route) tab?.request(route.frameId, 'previewRegion', { playerId: route.id, region }).catch(swallow());
    };
    show(regionOf(this.draft.peek()?.region));
    return () => show();
  }
}
