import { computed, signal } from '@preact/signals';
import { Failure, type Fault, faultOf } from '@/lib/failure';
import { routeFor } from '@/lib/frames/listing';
import type { CommandName, CommandValues } from '@/lib/players/contract';
import { timeAt } from '@/lib/timeline/clock';
import type { PlayerView } from './player-view';
import { Selection } from './selection';
import { TabSession } from './tab-session';
import { TranscriptSession } from './transcript-session';

/** The state of a panel and the requests that its controls can make. State flows back from the player. */
export class Panel {
  readonly tab = signal<TabSession | undefined>(undefined);
  /** Why the last request to the chosen player was refused. */
  readonly #refusal = signal<{ playerId: string; fault: Fault } | undefined>(undefined);
  readonly #selections = new Map<number, Selection>();
  readonly #choices = signal(0);
  #tabLifetime = new AbortController();

  readonly player = computed(() => {
    void this.#choices.value;
    return this.#selection()?.choose(this.tab.value?.players.value ?? []);
  });

  readonly refusal = computed(() => {
    const refusal = this.#refusal.value;
    const player = this.player.value;
    const isOvercome = refusal?.fault.code === 'autoplayBlocked' && player?.state.paused === false;
    return refusal?.playerId === player?.id && !isOvercome ? refusal?.fault : undefined;
  });

  readonly transcript = new TranscriptSession(this.tab, this.player);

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

  /** The chosen player's position at this moment. */
  now(): number {
    const clock = this.player.value?.state.clock;
    return clock ? timeAt(clock, Date.now()) : 0;
  }

  run<Name extends CommandName>(
    name: Name,
    ...[value]: CommandValues[Name] extends undefined ? [] : [CommandValues[Name]]
  ): void {
    void this.#ask(async (tab, { routes }) => {
      const route = routeFor(routes, name);
      if (!route) throw new Failure('unsupported');
      await tab.request(route.frameId, 'command', { playerId: route.id, name, value });
    });
  }

  seek(time: number): void {
    this.run('seek', Math.max(0, Math.min(time, this.player.value?.state.duration ?? Infinity)));
  }

  reveal(): void {
    void this.#ask(async (tab, { routes }) => {
      const route = routes.findLast(({ embed }) => embed) ?? routes[0];
      await tab.request(route.frameId, 'reveal', { playerId: route.id });
    });
  }

  /** Tells the user why a control does nothing. */
  refuse(fault: Fault): void {
    const player = this.player.value;
    this.#refusal.value = player && { playerId: player.id, fault };
  }

  async #ask(request: (tab: TabSession, player: PlayerView) => Promise<void>): Promise<void> {
    const tab = this.tab.value;
    const player = this.player.value;
    if (!tab || !player) return;
    this.choose(player);
    this.#refusal.value = undefined;
    try {
      await request(tab, player);
    } catch (error) {
      this.#refusal.value = { playerId: player.id, fault: faultOf(error) };
    }
  }

  #selection(): Selection | undefined {
    const tab = this.tab.value;
    return tab && this.#selections.get(tab.tabId);
  }
}
