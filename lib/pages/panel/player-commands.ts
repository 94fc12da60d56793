import type { ReadonlySignal } from '@preact/signals-core';
import type { ClipAction, PlayerAction } from '@/lib/core/shortcuts/actions';
import { faultOf } from '@/lib/core/util/failure';
import { stringOf } from '@/lib/core/util/untrusted';
import { ActionRunner } from '@/lib/platform/actions/action-runner';
import { withinReach } from '@/lib/platform/actions/seekable-range';
import type { CommandName, CommandValues } from '@/lib/protocol/player';
import type { PlayerView } from '@/lib/session/tab/player-view';
import type { TabSession } from '@/lib/session/tab/tab-session';
import type { Clips } from './clips/clips';
import type { Feedback } from './feedback';
import type { FocusSession } from './focus-session';
import type { PanelActionTarget } from './panel-action-target';
import type { VeronaSession } from './verona-session';
import { CLIPS_VIEW, type ViewChoice } from './view-choice';

interface PanelParts {
  tab: ReadonlySignal<TabSession | undefined>;
  player: ReadonlySignal<PlayerView | undefined>;
  actionTarget: PanelActionTarget;
  feedback: Feedback;
  clips: Clips;
  focus: FocusSession;
  verona: VeronaSession;
  viewChoice: ViewChoice;
  holdPlayer(): void;
}

/** What a panel's controls can ask of the chosen player. A refusal is shown, and state flows back from the player. */
export class PlayerCommands {
  readonly #actionRunner: ActionRunner;

  constructor(private readonly panel: PanelParts) {
    this.#actionRunner = new ActionRunner(panel.actionTarget);
  }

  run<Name extends CommandName>(
    name: Name,
    ...[value]: CommandValues[Name] extends undefined ? [] : [CommandValues[Name]]
  ): void {
    void this.#ask(() => this.panel.actionTarget.run(name, value as CommandValues[Name]));
  }

  /** Does what a shortcut does, and says what came of it. */
  act(action: PlayerAction | ClipAction): void {
    const { composer } = this.panel.clips;
    this.attempt(async () => {
      if (action === 'bookmark') return composer.bookmark();
      if (action === 'markIn') return composer.mark('start');
      if (action !== 'markOut') return this.#actionRunner.perform(action);
      this.panel.viewChoice.choose(CLIPS_VIEW);
      return composer.mark('end');
    });
  }

  /** Takes a step of the user's. The phrase that it gives is announced, and a failure is shown. */
  attempt(step: () => Promise<unknown>): void {
    this.panel.feedback.announce(this.#ask(step).then(stringOf));
  }

  /** `before` is the id of the clip in front of which it goes. */
  addClip(before?: string): void {
    void this.#ask(async () => {
      this.panel.clips.composer.add(before);
      this.panel.viewChoice.choose(CLIPS_VIEW);
    });
  }

  leaveExcerpt(): void {
    void this.#ask((tab, { routes: [primary] }) =>
      tab.request(primary.frameId, 'leaveExcerpt', { playerId: primary.id }),
    );
  }

  seek(time: number): void {
    const state = this.panel.player.value?.state;
    if (state) this.run('seek', withinReach(time, state));
  }

  showPage(target: string): void {
    void this.#ask(async () => this.panel.actionTarget.run('showPage', await this.panel.verona.commandFor(target)));
  }

  replayMissed(): void {
    void this.#ask(async (tab, { routes: [primary] }) => {
      await tab.request(primary.frameId, 'replay', { playerId: primary.id, spans: this.panel.focus.missed.value });
      this.panel.focus.catchUp();
    });
  }

  declineResume(): void {
    void this.#ask((tab, { routes: [primary] }) =>
      tab.request(primary.frameId, 'declineResume', { playerId: primary.id }),
    );
  }

  reveal(): void {
    void this.#ask(async (tab, { routes }) => {
      const route = routes.findLast(({ embed }) => embed) ?? routes[0];
      await tab.request(route.frameId, 'reveal', { playerId: route.id });
    });
  }

  async #ask<Answer>(request: (tab: TabSession, player: PlayerView) => Promise<Answer>): Promise<Answer | undefined> {
    const tab = this.panel.tab.value;
    const player = this.panel.player.value;
    if (!tab || !player) return undefined;
    this.panel.holdPlayer();
    this.panel.feedback.refuse(undefined);
    try {
      return await request(tab, player);
    } catch (error) {
      if (player.id === this.panel.player.value?.id) this.panel.feedback.refuse(faultOf(error));
      return undefined;
    }
  }
}
