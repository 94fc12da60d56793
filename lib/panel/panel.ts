import { computed, signal } from '@preact/signals';
import { Failure, type Fault, faultOf } from '@/lib/failure';
import { routeFor } from '@/lib/frames/listing';
import type { CommandName, CommandValues } from '@/lib/players/contract';
import { hindrance } from '@/lib/tab/hindrance';
import type { PlayerView } from '@/lib/tab/player-view';
import { TabSession } from '@/lib/tab/tab-session';
import { timeAt } from '@/lib/timeline/clock';
import { LIVE_MARGIN, reachOf } from '@/lib/timeline/reach';
import { TrackFinder } from '@/lib/tracks/finding/track-finder';
import { TranscriptSession } from '@/lib/tracks/session';
import { Shelf } from '@/lib/tracks/shelf';
import { Attacher } from './attacher';
import { Editor } from './editor';
import { Search } from './search';
import { Selection } from './selection';

export type ViewName = 'transcript' | 'focusLog' | 'verona';

/** The state of a panel and the requests that its controls can make. State flows back from the player. */
export class Panel {
  readonly tab = signal<TabSession | undefined>(undefined);
  readonly #refusal = signal<{ situation: string; fault: Fault } | undefined>(undefined);
  readonly #viewsByTab = signal<ReadonlyMap<number | undefined, ViewName>>(new Map());
  readonly #selections = new Map<number, Selection>();
  readonly #choices = signal(0);
  #tabLifetime = new AbortController();

  readonly #chosen = computed(() => {
    void this.#choices.value;
    return this.#selection()?.choose(this.tab.value?.players.value ?? []);
  });

  readonly #mediaKey = computed(() => this.#chosen.value?.mediaKey ?? '');
  readonly #shelf = new Shelf(this.#mediaKey, async () => this.tab.value?.isPrivate ?? true);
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
  readonly search = new Search(this.transcript.reading, this.#mediaKey);

  /** Once any of these has changed, an earlier refusal may no longer be true. */
  readonly #situation = computed(() => {
    const { id, standing, state } = this.player.value ?? {};
    return [id, standing, state?.ad, state?.paused, state?.playlist?.index].join();
  });

  /** Why the last request to the chosen player was refused. */
  readonly refusal = computed(() => {
    const { situation, fault } = this.#refusal.value ?? {};
    const isOvercome = fault?.code === 'needsTranscript' && this.transcript.reading.value;
    return situation === this.#situation.value && !isOvercome ? fault : undefined;
  });

  readonly view = computed((): ViewName => {
    const picked = this.#viewsByTab.value.get(this.tab.value?.tabId);
    if (this.player.value?.verona) return picked ?? 'verona';
    return picked && picked !== 'verona' ? picked : 'transcript';
  });

  showTab(tabId: number): void {
    if (tabId === this.tab.value?.tabId) return;
    this.#tabLifetime.abort();
    this.#tabLifetime = new AbortController();
    if (!this.#selections.has(tabId)) this.#selections.set(tabId, new Selection());
    this.tab.value = new TabSession(tabId, this.#tabLifetime.signal);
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
    void this.#ask(async (tab, player) => {
      const route = routeFor(player.routes, name);
      const fault = hindrance(player, name);
      if (fault || !route) throw new Failure(fault?.code ?? 'unsupported');
      await tab.request(route.frameId, 'command', { playerId: route.id, name, value });
    });
  }

  seek(time: number): void {
    const state = this.player.value?.state;
    if (!state) return;
    const { start, end } = reachOf(state);
    const last = end ? end - (state.isLive ? LIVE_MARGIN : 0) : Infinity;
    this.run('seek', Math.max(start, Math.min(time, last)));
  }

  goLive(): void {
    this.seek(Infinity);
    this.run('play');
  }

  reveal(): void {
    void this.#ask(async (tab, { routes }) => {
      const route = routes.findLast(({ embed }) => embed) ?? routes[0];
      await tab.request(route.frameId, 'reveal', { playerId: route.id });
    });
  }

  /** Tells the user why a control does nothing. */
  refuse(fault: Fault): void {
    this.#refusal.value = { situation: this.#situation.value, fault };
  }

  async #ask(request: (tab: TabSession, player: PlayerView) => Promise<void>): Promise<void> {
    const tab = this.tab.value;
    const player = this.player.value;
    if (!tab || !player) return;
    this.holdPlayer();
    this.#refusal.value = undefined;
    try {
      await request(tab, player);
    } catch (error) {
      if (player.id === this.player.value?.id) this.refuse(faultOf(error));
    }
  }

  #selection(): Selection | undefined {
    const tab = this.tab.value;
    return tab && this.#selections.get(tab.tabId);
  }
}
