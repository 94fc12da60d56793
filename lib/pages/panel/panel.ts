import { computed, signal } from '@preact/signals-core';
import type { Article } from '@/lib/core/export/article';
import { shouldLogFocus } from '@/lib/core/focus-log/should-log';
import { dependOn } from '@/lib/core/util/effects';
import type { PlayerView } from '@/lib/session/tab/player-view';
import { TabSession } from '@/lib/session/tab/tab-session';
import { createTrackPipeline } from '@/lib/session/tracks/track-pipeline';
import { articleOf } from './article';
import { Attacher } from './attacher';
import { clipsOfPanel } from './clips/clips';
import { Editor } from './editor';
import { Feedback } from './feedback';
import { FocusSession } from './focus-session';
import { Generation } from './generation';
import { PanelActionTarget } from './panel-action-target';
import { PlayerCommands } from './player-commands';
import { PlayerSelection } from './player-selection';
import { Search } from './search';
import { Tidying } from './tidying';
import { VeronaSession } from './verona-session';
import { CLIPS_VIEW, TRANSCRIPT_VIEW, ViewChoice } from './view-choice';

/** The state of a panel: its tab, the chosen player and view, and the parts that follow them. */
export class Panel {
  readonly tab = signal<TabSession | undefined>(undefined);
  readonly viewChoice = new ViewChoice(this.tab);
  readonly #selectionsByTab = new Map<number, PlayerSelection>();
  /** Counts the user's choices of a player. A `PlayerSelection` has no signal of its own to report them. */
  readonly #choiceCount = signal(0);
  #tabLifetime = new AbortController();

  readonly #chosenPlayer = computed(() => {
    dependOn(this.#choiceCount);
    return this.#selection()?.choose(this.tab.value?.players.value ?? []);
  });

  /** A panel lasts as long as its page, so this lifetime never ends. */
  readonly #tracks = createTrackPipeline(this.tab, this.#chosenPlayer, new AbortController().signal);
  readonly #mediaKey = this.#tracks.mediaStore.mediaKey;
  /** The chosen player, with its state. */
  readonly player = this.#tracks.player;
  /** What each source of tracks has found for the chosen player. */
  readonly finder = this.#tracks.finder;
  /** The chosen player's tracks, and the cues of the one that is shown. */
  readonly transcript = this.#tracks.transcript;
  /** The captions, chapters and descriptions that the features on the page use. */
  readonly trackSet = this.#tracks.trackSet;

  /** Opens the user's own transcript files. */
  readonly attacher = new Attacher(this.tab, this.transcript);
  /** Corrects the text and timing of the track that is shown. */
  readonly editor = new Editor(this.transcript);
  /** Generates a transcript from the audio. */
  readonly generation = new Generation(this.tab, this.player, this.transcript, (phrase): void =>
    this.feedback.announce(Promise.resolve(phrase)),
  );
  /** Asks a chat model for paragraphs and chapters. */
  readonly tidying = new Tidying(this.transcript, this.editor);
  readonly search = new Search(this.transcript.content, this.#mediaKey);

  /** The preferences for this site, and the player as shortcuts act on it. */
  readonly actionTarget = new PanelActionTarget(this.tab, this.player, this.trackSet);
  readonly verona = new VeronaSession(this.tab, this.player);
  readonly #isRecording = computed(() => {
    const players = this.tab.value?.players.value ?? [];
    const hasVeronaPlayer = players.some(({ verona }) => verona?.kind === 'player');
    const hasMedia = players.some(({ verona }) => !verona);
    return shouldLogFocus({ hasVeronaPlayer, hasMedia }, this.actionTarget.settings());
  });
  /** The focus log of this tab. */
  readonly focus = new FocusSession(this.tab, this.#mediaKey, this.#isRecording);
  /** Announces the result of the user's last action, or shows why it failed. */
  readonly feedback = new Feedback(this.player, this.transcript);

  readonly clips = clipsOfPanel(
    this.tab,
    this.player,
    this.transcript,
    computed(() => this.viewChoice.name.value === CLIPS_VIEW),
  );

  /** Sends play, seek and the other commands to the chosen player. */
  readonly commands: PlayerCommands = new PlayerCommands(this);

  /** A field rather than a method, so that it is a stable prop and does not make the transcript list render again. */
  readonly getArticle = (): Article => articleOf(this.transcript, this.player.value, this.clips.source.value);

  showTab(tabId: number): void {
    if (tabId === this.tab.value?.tabId) return;
    this.#tabLifetime.abort();
    this.#tabLifetime = new AbortController();
    if (!this.#selectionsByTab.has(tabId)) this.#selectionsByTab.set(tabId, new PlayerSelection());
    this.tab.value = new TabSession(tabId, this.#tabLifetime.signal, { isPanel: true });
  }

  choose(player: PlayerView): void {
    this.#selection()?.hold(player);
    this.#choiceCount.value++;
  }

  /** Keeps the chosen player when the tab's list of players changes. Called whenever the user works with the player. */
  holdPlayer(): void {
    const player = this.player.value;
    if (player) this.#selection()?.hold(player);
  }

  openFile(file: File): void {
    this.holdPlayer();
    this.viewChoice.choose(TRANSCRIPT_VIEW);
    void this.attacher.openFile(file);
  }

  #selection(): PlayerSelection | undefined {
    const tab = this.tab.value;
    return tab && this.#selectionsByTab.get(tab.tabId);
  }
}
