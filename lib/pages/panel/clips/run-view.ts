import { computed, effect, type ReadonlySignal, signal } from '@preact/signals-core';
import { askBackground } from '@/lib/pages/ask-background';
import type { ClipRun, RunStop } from '@/lib/protocol/clip-run';
import { watchRun } from '@/lib/session/clips/run';
import type { PlayerView } from '@/lib/session/tab/player-view';
import type { TabSession } from '@/lib/session/tab/tab-session';

/** The background's run of clips, as a panel sees it. Private and normal windows do not see each other's runs. */
export class RunView {
  readonly #run = signal<ClipRun | undefined>(undefined);
  readonly #isPrivate = signal<boolean | undefined>(undefined);
  readonly run = computed(() => (this.#run.value?.isPrivate === this.#isPrivate.value ? this.#run.value : undefined));
  readonly stop = computed(() => {
    const run = this.run.value;
    return run?.status === 'over' ? undefined : run?.stops[run.index];
  });

  constructor(
    private readonly tab: ReadonlySignal<TabSession | undefined>,
    private readonly player: ReadonlySignal<PlayerView | undefined>,
  ) {
    watchRun((run) => {
      this.#run.value = run;
    });
    effect(() => {
      void tab.value?.isPrivate.then((isPrivate) => {
        this.#isPrivate.value = isPrivate;
      });
    });
  }

  async play(stops: RunStop[], index = 0): Promise<void> {
    const tabId = this.tab.value?.tabId;
    if (tabId !== undefined)
      await askBackground('startRun', { stops, index, tabId, playerId: this.player.value?.id, plays: true });
  }

  step(by: 1 | -1): Promise<void> {
    return askBackground('stepRun', { by });
  }

  end(): Promise<void> {
    return askBackground('endRun');
  }
}
