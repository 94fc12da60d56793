import type { ReadonlySignal } from '@preact/signals-core';
import type { ClipAction, PlayerAction } from '@/lib/core/shortcuts/actions';
import { faultOf } from '@/lib/core/util/failure';
import { stringOf } from '@/lib/core/util/untrusted';
import { ActionRunner } from '@/lib/platform/actions/action-runner';
import { clampToSeekable } from '@/lib/platform/actions/seekable-range';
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

/**
 * The commands that a panel's controls send to the chosen player. A failure is shown to the user. No command changes
 * the player's state in the panel: the state flows back from the player.
 */
export class PlayerCommands {
  readonly #actionRunner: ActionRunner;

  constructor(private readonly panel: PanelParts) {
    this.#actionRunner = new ActionRunner(panel.actionTarget);
  }

  run<Name extends CommandName>(
    name: Name,
    ...[value]: CommandValues[Name] extends undefined ? [] : [CommandValues[Name]]
  ): void {
    void this.#withPlayer(() => this.panel.actionTarget.run(name, value as CommandValues[Name]));
  }

  /** Performs the action of a shortcut, and announces the result. */
  act(action: PlayerAction | ClipAction): void {
    const { composer } = this.panel.clips;
    this.attempt(async () => {
      if (action === 'bookmark') return composer.bookmark();
      if (action === 'markIn') return composer.mark('start');
      if (action === 'markOut') {
        this.panel.viewChoice.choose(CLIPS_VIEW);
        return composer.mark('end');
      }
      return this.#actionRunner.perform(action);
    });
  }

  /** Runs a step for the user. If the step returns a phrase, the phrase is announced. A failure is shown. */
  attempt(step: () => Promise<unknown>): void {
    this.panel.feedback.announce(this.#withPlayer(step).then(stringOf));
  }

  /** Opens the form for a new clip. `before` is the id of the clip that the new one goes in front of. */
  addClip(before?: string): void {
    void this.#withPlayer(async () => {
      this.panel.clips.composer.add(before);
      this.panel.viewChoice.choose(CLIPS_VIEW);
    });
  }

  leaveExcerpt(): void {
    void this.#withPlayer((tab, { routes: [primaryRoute] }) =>
      tab.request(primaryRoute.frameId, 'leaveExcerpt', { playerId: primaryRoute.id }),
    );
  }

  seek(time: number): void {
    const state = this.panel.player.value?.state;
    if (state) this.run('seek', clampToSeekable(time, state));
  }

  /** Turns to a page of a Verona unit. */
  showPage(target: string): void {
    void this.#withPlayer(async () =>
      this.panel.actionTarget.run('showPage', await this.panel.verona.commandFor(target)),
    );
  }

  replayMissed(): void {
    void this.#withPlayer(async (tab, { routes: [primaryRoute] }) => {
      await tab.request(primaryRoute.frameId, 'replay', {
        playerId: primaryRoute.id,
        spans: this.panel.focus.missed.value,
      });
      this.panel.focus.catchUp();
    });
  }

  declineResume(): void {
    void this.#withPlayer((tab, { routes: [primaryRoute] }) =>
      tab.request(primaryRoute.frameId, 'declineResume', { playerId: primaryRoute.id }),
    );
  }

  /** Scrolls the page to the player, and outlines the player. */
  reveal(): void {
    void this.#withPlayer(async (tab, { routes }) => {
      const route = routes.findLast(({ embed }) => embed) ?? routes[0];
      await tab.request(route.frameId, 'reveal', { playerId: route.id });
    });
  }

  /** Resolves to undefined with no player, or on a failure. The failure is shown if its player is still chosen. */
  async #withPlayer<Result>(
    request: (tab: TabSession, player: PlayerView) => Promise<Result>,
  ): Promise<Result | undefined> {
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
