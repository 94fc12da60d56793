import { computed, type ReadonlySignal, signal } from '@preact/signals-core';
import { tellBackground } from '@/lib/background/messages';
import { Failure } from '@/lib/failure';
import type { Role } from '@/lib/frames/direction';
import { explain } from '@/lib/i18n';
import { childOf } from '@/lib/lifetime';
import { showOnPicture } from '@/lib/overlay/captions';
import type { Notices } from '@/lib/overlay/notices';
import { offerResume } from '@/lib/overlay/resume-offer';
import type { CommandName, CommandValues, PlayerState } from '@/lib/players/contract';
import type { Player } from '@/lib/players/player';
import { isValueOf, type PreferenceKey, type Preferences } from '@/lib/storage/declarations';
import { Performer } from './actions/performer';
import { Demand, type SupplyLine } from './demand';
import { followVersionChoice } from './described-version';
import type { Gestures } from './memory/gestures';
import { PositionKeeper } from './memory/position';
import { SpeedKeeper } from './memory/speed';
import { VolumeKeeper } from './memory/volume';
import { Narrator } from './narration/narrator';
import { sayLine } from './narration/say';
import { pauseAfterCues } from './pause-after-cue';
import type { AidReport, Programme } from './programme';
import { type Remote, stateAsSeen } from './remote';
import { SignSource } from './sign/sign-source';
import { showSignLanguage } from './sign/sign-video';
import { Stage } from './stage';

/** What the aids of all players in a frame share. */
export interface Venue extends SupplyLine {
  /** Those that hold on this site. */
  settings: ReadonlySignal<Preferences>;
  prefer: Remote['prefer'];
  isPrivate(): boolean;
  gestures: Gestures;
  notices: Notices;
}

/** Wires up all that Sidecue does for one piece of media on its page, with or without a panel. */
export class Aids implements Remote {
  readonly performer = new Performer(this);
  readonly demand: Demand;
  readonly signSource: SignSource;
  readonly #lifetime: AbortController;
  readonly #stage: Stage;
  readonly #speed: SpeedKeeper;
  readonly #volume: VolumeKeeper;
  readonly #position: PositionKeeper;
  readonly #narrator: Narrator;
  readonly #usedAt = signal(0);

  constructor(
    readonly player: Player,
    readonly role: Role,
    private readonly venue: Venue,
  ) {
    this.#lifetime = childOf(player.signal);
    const stage = new Stage(player, venue.settings, this.#lifetime.signal);
    const hasGesture = (): boolean => venue.gestures.touch(player);
    this.#stage = stage;
    this.demand = new Demand(stage, venue);
    this.signSource = new SignSource(stage);
    this.#speed = new SpeedKeeper(stage, {
      hasGesture,
      isInBackground: () => document.hidden,
      remember: (speed) => this.settings().rememberSpeed && this.#remember('defaultSpeed', speed),
    });
    this.#volume = new VolumeKeeper(stage, {
      hasGesture,
      remember: (volume) => this.settings().rememberVolume && volume > 0 && this.#remember('volume', volume),
    });
    this.#position = new PositionKeeper(stage, role.resumeAt, (time) =>
      tellBackground({ type: 'keepPosition', mediaKey: role.mediaKey, time }),
    );
    this.#narrator = new Narrator(stage, {
      say: (line, stop) => sayLine(line, stage, venue.notices, stop),
      lowerSound: (isLowered) => this.#volume.lower(isLowered),
    });
    stage.during(
      () => venue.settings.value.pauseAfterCue,
      (pausing) => pauseAfterCues(stage, pausing),
    );
    followVersionChoice(stage);
    this.#draw();
    stage.watch(
      () => stage.state.value.paused,
      (paused) => paused || this.#markUsed(),
    );
    stage.watch(
      () => this.#report(),
      (report) => player.showAids(report),
    );
    addEventListener('pagehide', () => this.#leave(), { signal: stage.lifetime });
  }

  /** The player has changed. */
  update(): void {
    this.#stage.update();
    this.demand.update();
  }

  end(): void {
    this.#lifetime.abort();
    this.player.showAids(undefined);
  }

  declineResume(): void {
    this.#position.decline();
  }

  state(): PlayerState {
    return stateAsSeen(this.player.state, this.#report());
  }

  resumeAt(): number | undefined {
    return this.#position.offer.peek();
  }

  async programme(): Promise<Programme> {
    await this.demand.met();
    return this.#stage.programme.peek();
  }

  settings(): Preferences {
    return this.venue.settings.peek();
  }

  prefer<Key extends PreferenceKey>(key: Key, value: Preferences[Key]): void {
    this.venue.prefer(key, value);
  }

  /** A command of the user's, from a key or from the panel. */
  async run<Name extends CommandName>(name: Name, value: CommandValues[Name]): Promise<void> {
    const { player } = this;
    if (!player.can(name)) throw new Failure('unsupported');
    if (player.state.ad && (name === 'seek' || name === 'setRate')) throw new Failure('duringAd');
    this.#markUsed();
    if (name === 'pause') this.#narrator.hush();
    if (name === 'setRate') this.#speed.choose(value as number);
    return name === 'setVolume'
      ? player.run('setVolume', this.#volume.choose(value as number))
      : player.run(name, value);
  }

  #draw(): void {
    const stage = this.#stage;
    const { notices, settings } = this.venue;
    const isProminent = computed(() => this.demand.isForemost.value || stage.hasStarted.value);
    showOnPicture(stage, this.#narrator);
    showSignLanguage(
      stage,
      this.signSource,
      (placed) => this.prefer('signWindow', placed),
      () => this.prefer('signLanguage', false),
    );
    stage.during(
      () => isProminent.value && this.#position.offer.value !== undefined,
      (offering) =>
        offerResume(
          this.player.element,
          this.resumeAt() ?? 0,
          {
            accept: () => this.performer.perform('resume').catch(() => undefined),
            decline: () => this.declineResume(),
          },
          offering,
        ),
    );
    stage.watch(
      () => settings.value.descriptions && settings.value.describeBy === 'screenReader',
      (isNeeded) => isNeeded && notices.prepare(),
    );
    stage.watch(
      () => stage.fault.value,
      (fault) => fault && notices.tell(Promise.resolve(explain(fault))),
    );
  }

  #remember(key: 'defaultSpeed' | 'volume', value: number): void {
    if (!this.venue.isPrivate() && isValueOf(key, value)) this.prefer(key, value);
  }

  #markUsed(): void {
    this.#usedAt.value = Date.now();
  }

  #leave(): void {
    this.#position.keep();
    this.#narrator.hush();
  }

  #report(): AidReport {
    const { demand } = this;
    return {
      id: demand.id,
      demand: demand.token.value,
      isDue: demand.isDue.value,
      missingFile: this.signSource.missing.value,
      isHolding: this.#narrator.hold.isOn.value,
      volume: this.#volume.own.value,
      resumeAt: this.#position.offer.value,
      usedAt: this.#usedAt.value,
      fault: this.#stage.fault.value,
    };
  }
}
