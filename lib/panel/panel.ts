import { computed, signal } from '@preact/signals-core';
import { Performer } from '@/lib/aids/actions/performer';
import { faultOf } from '@/lib/failure';
import type { ClipAction, PlayerAction } from '@/lib/keys/actions';
import type { CommandName, CommandValues } from '@/lib/players/contract';
import type { PlayerView } from '@/lib/tab/player-view';
import { shelfOwner } from '@/lib/tab/source';
import { TabSession } from '@/lib/tab/tab-session';
import { timeAt } from '@/lib/timeline/clock';
import { withinReach } from '@/lib/timeline/reach';
import { TrackFinder } from '@/lib/tracks/finding/track-finder';
import { programmeOf } from '@/lib/tracks/programme-of';
import { keepWhatIsWatched } from '@/lib/tracks/saved-transcripts';
import { TranscriptSession } from '@/lib/tracks/session';
import { Shelf } from '@/lib/tracks/shelf';
import { supplyAids } from '@/lib/tracks/supplier';
import { stringOf } from '@/lib/untrusted';
import { Attacher } from './attacher';
import { clipsOfPanel } from './clips/clips';
import { Editor } from './editor';
import { Feedback } from './feedback';
import { FocusSession } from './focus-session';
import { Generation } from './generation';
import { PanelRemote } from './panel-remote';
import { Search } from './search';
import { Selection } from './selection';
import { Tidying } from './tidying';
import { VeronaSession } from './verona-session';

export type ViewName = 'transcript' | 'chapters' | 'clips' | 'access' | 'focusLog' | 'verona';

/** The state of a panel and the requests that its controls can make. State flows back from the player. */
export class Panel {
  readonly tab = signal<TabSession | undefined>(undefined);
  readonly #viewsByTab = signal<ReadonlyMap<number | undefined, ViewName>>(new Map());
  readonly #selections = new Map<number, Selection>();
  readonly #choices = signal(0);
  #tabLifetime = new AbortController();

  readonly #chosen = computed(() => {
    void this.#choices.value;
    return this.#selection()?.choose(this.tab.value?.players.value ?? []);
  });

  readonly #mediaKey = computed(() => this.#chosen.value?.mediaKey ?? '');
  readonly #shelf = new Shelf(
    this.#mediaKey,
    shelfOwner(() => this.tab.peek()),
  );
  readonly finder = new TrackFinder(this.tab, this.#chosen, this.#shelf);

  /** Some libraries give a live stream a length, so that only its manifest tells what it is. */
  readonly player = computed((): PlayerView | undefined => {
    const chosen = this.#chosen.value;
    const isLive = this.finder.findings.value.some((finding) => finding.isLive);
    return chosen && isLive ? { ...chosen, state: { ...chosen.state, isLive } } : chosen;
  });

  readonly transcript = new TranscriptSession(this.finder.findings, this.#shelf);
  readonly attacher = new Attacher(this.transcript);
  readonly editor = new Editor(this.transcript);
  readonly generation = new Generation(this.tab, this.player, this.transcript, (phrase): void =>
    this.feedback.announce(Promise.resolve(phrase)),
  );
  readonly tidying = new Tidying(this.transcript, this.editor);
  readonly search = new Search(this.transcript.reading, this.#mediaKey);

  readonly programme = programmeOf(this.transcript, this.player);
  readonly remote = new PanelRemote(this.tab, this.player, this.programme);
  readonly verona = new VeronaSession(this.tab, this.player);
  readonly #isRecording = computed(() => {
    const { focusLog, focusLogVerona } = this.remote.settings();
    return (
      this.tab.value?.players.value.some(({ verona }) =>
        verona ? verona.kind === 'player' && focusLogVerona : focusLog,
      ) ?? false
    );
  });
  readonly focus = new FocusSession(this.tab, this.#mediaKey, this.#isRecording);
  readonly feedback = new Feedback(this.player, this.transcript);
  readonly #performer = new Performer(this.remote);

  readonly views = computed((): ViewName[] => {
    if (this.player.value?.verona) return ['transcript', 'clips', 'focusLog', 'verona'];
    return this.programme.parts.value.chapters
      ? ['transcript', 'chapters', 'clips', 'access', 'focusLog']
      : ['transcript', 'clips', 'access', 'focusLog'];
  });

  readonly view = computed((): ViewName => {
    const picked = this.#viewsByTab.value.get(this.tab.value?.tabId);
    if (picked && this.views.value.includes(picked)) return picked;
    return this.player.value?.verona ? 'verona' : 'transcript';
  });

  readonly clips = clipsOfPanel(
    this.tab,
    this.player,
    this.transcript,
    computed(() => this.view.value === 'clips'),
  );

  constructor() {
    const lifetime = new AbortController().signal;
    supplyAids(this.tab, this.player, this.programme, lifetime);
    keepWhatIsWatched(this.transcript.speech, this.player, this.#shelf, lifetime);
  }

  showTab(tabId: number): void {
    if (tabId === this.tab.value?.tabId) return;
    this.#tabLifetime.abort();
    this.#tabLifetime = new AbortController();
    if (!this.#selections.has(tabId)) this.#selections.set(tabId, new Selection());
    this.tab.value = new TabSession(tabId, this.#tabLifetime.signal, { isPanel: true });
  }

  choose(player: PlayerView): void {
    this.#selection()?.hold(player);
    this.#choices.value++;
  }

  /** The user is at work with the player on show, so a change in the list must not replace it. */
  holdPlayer(): void {
    const player = this.player.value;
    if (player) this.#selection()?.hold(player);
  }

  showView(name: ViewName): void {
    this.#viewsByTab.value = new Map(this.#viewsByTab.value).set(this.tab.value?.tabId, name);
  }

  openFile(file: File): void {
    this.holdPlayer();
    this.showView('transcript');
    void this.attacher.openFile(file);
  }

  /** The chosen player's position at this moment. */
  now(): number {
    const clock = this.player.value?.state.clock;
    return clock ? timeAt(clock, Date.now()) : 0;
  }

  run<Name extends CommandName>(
    name: Name,
    ...[value]: CommandValues[Name] extends undefined ? [] : [CommandValues[Name]]
  ): void {
    void this.#ask(() => this.remote.run(name, value as CommandValues[Name]));
  }

  /** Does what a shortcut does, and says what came of it. */
  act(action: PlayerAction | ClipAction): void {
    const { composer } = this.clips;
    this.attempt(async () => {
      if (action === 'bookmark') return composer.bookmark();
      if (action === 'markIn') return composer.mark('start');
      if (action !== 'markOut') return this.#performer.perform(action);
      this.showView('clips');
      return composer.mark('end');
    });
  }

  /** Takes a step of the user's. The phrase that it gives is announced, and a failure is shown. */
  attempt(step: () => Promise<unknown>): void {
    this.feedback.announce(this.#ask(step).then(stringOf));
  }

  /** `before` is the id of the clip in front of which it goes. */
  addClip(before?: string): void {
    void this.#ask(async () => {
      this.clips.composer.add(before);
      this.showView('clips');
    });
  }

  leaveExcerpt(): void {
    void this.#ask((tab, { routes: [lead] }) => tab.request(lead.frameId, 'leaveExcerpt', { playerId: lead.id }));
  }

  seek(time: number): void {
    const state = this.player.value?.state;
    if (state) this.run('seek', withinReach(time, state));
  }

  showPage(target: string): void {
    void this.#ask(async () => this.remote.run('showPage', await this.verona.commandFor(target)));
  }

  replayMissed(): void {
    void this.#ask(async (tab, { routes: [lead] }) => {
      await tab.request(lead.frameId, 'replay', { playerId: lead.id, stretches: this.focus.missed.value });
      this.focus.catchUp();
    });
  }

  declineResume(): void {
    void this.#ask((tab, { routes: [lead] }) => tab.request(lead.frameId, 'declineResume', { playerId: lead.id }));
  }

  reveal(): void {
    void this.#ask(async (tab, { routes }) => {
      const route = routes.findLast(({ embed }) => embed) ?? routes[0];
      await tab.request(route.frameId, 'reveal', { playerId: route.id });
    });
  }

  async #ask<Answer>(request: (tab: TabSession, player: PlayerView) => Promise<Answer>): Promise<Answer | undefined> {
    const tab = this.tab.value;
    const player = this.player.value;
    if (!tab || !player) return undefined;
    this.holdPlayer();
    this.feedback.refuse(undefined);
    try {
      return await request(tab, player);
    } catch (error) {
      if (player.id === this.player.value?.id) this.feedback.refuse(faultOf(error));
      return undefined;
    }
  }

  #selection(): Selection | undefined {
    const tab = this.tab.value;
    return tab && this.#selections.get(tab.tabId);
  }
}
