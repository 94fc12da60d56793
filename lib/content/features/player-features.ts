import type { ReadonlySignal, Signal } from '@preact/signals-core';
import { haveStored } from '@/lib/content/bridge/store-in-background';
import { showOnPicture } from '@/lib/content/overlay/captions';
import type { Stretch } from '@/lib/core/focus-log/model';
import type { Span } from '@/lib/core/transcript/model';
import { Failure } from '@/lib/core/util/failure';
import { childOf } from '@/lib/core/util/lifetime';
import { Performer } from '@/lib/platform/actions/action-runner';
import { type Remote, stateAsSeen } from '@/lib/platform/actions/action-target';
import type { Player } from '@/lib/players/player';
import type { AidReport, Programme } from '@/lib/protocol/features';
import type { Role } from '@/lib/protocol/frames';
import type { CommandName, CommandValues, PlayerState } from '@/lib/protocol/player';
import { isValueOf, type PreferenceKey, type Preferences } from '@/lib/storage/preferences/declarations';
import { refreshPreferences } from '@/lib/storage/preferences/live';
import { tellUser } from './announcements';
import { Recorder } from './audio-recorder';
import { Attention } from './away-tracker';
import { followVersionChoice } from './described-version';
import { ClipAid, type ClipVenue } from './excerpts/clip-playback';
import { Stage } from './media-context';
import type { Gestures } from './memory/gestures';
import { PositionKeeper } from './memory/position';
import { offerToResume } from './memory/resume';
import { SpeedKeeper } from './memory/speed';
import { VolumeKeeper } from './memory/volume';
import { Narrator } from './narration/narrator';
import { sayLine } from './narration/say';
import { pauseAfterCues } from './pause-after-cue';
import { skipBetween } from './replay';
import { SignSource } from './sign-language/sign-source';
import { showSignLanguage } from './sign-language/sign-video';
import { Demand, type SupplyLine } from './track-requester';

/** What the aids of all players in a frame share. */
export interface Venue extends SupplyLine, ClipVenue {
  /** Those that hold on this site. */
  settings: ReadonlySignal<Preferences>;
  prefer: Remote['prefer'];
  isPrivate(): boolean;
  /** The player that was used last. */
  front: Signal<Player | undefined>;
  gestures: Gestures;
}

/** Wires up all that Sidecue does for one piece of media on its page, with or without a panel. */
export class Aids implements Remote {
  readonly performer = new Performer(this);
  readonly demand: Demand;
  readonly signSource: SignSource;
  readonly clips: ClipAid;
  readonly recorder: Recorder;
  readonly #lifetime: AbortController;
  readonly #stage: Stage;
  readonly #speed: SpeedKeeper;
  readonly #volume: VolumeKeeper;
  readonly #position: PositionKeeper;
  readonly #narrator: Narrator;
  readonly #attention: Attention;
  #replay: AbortController | undefined;

  constructor(
    readonly player: Player,
    readonly role: Role,
    private readonly venue: Venue,
  ) {
    this.#lifetime = childOf(player.signal);
    const stage = new Stage(player, venue.settings, this.#lifetime.signal, () => venue.gestures.touch(player));
    this.#stage = stage;
    this.demand = new Demand(stage, venue);
    this.signSource = new SignSource(stage);
    this.clips = new ClipAid(stage, this, venue, role.fragment);
    this.recorder = new Recorder(stage);
    this.#speed = new SpeedKeeper(stage, {
      isInBackground: () => document.hidden,
      remember: (speed) => this.settings().rememberSpeed && this.#remember('defaultSpeed', speed),
    });
    this.#volume = new VolumeKeeper(
      stage,
      (volume) => this.settings().rememberVolume && volume > 0 && this.#remember('volume', volume),
    );
    this.#position = new PositionKeeper(stage, role.resumeAt, (time) =>
      haveStored({ type: 'keepPosition', mediaKey: role.mediaKey, time }, role.mediaKey),
    );
    this.#narrator = new Narrator(stage, {
      say: (line, stop) => sayLine(line, stage, venue.notices, stop),
      lowerSound: (isLowered) => this.#volume.lower(isLowered),
    });
    stage.during(
      () => venue.settings.value.pauseAfterCue,
      (pausing) => pauseAfterCues(stage, pausing),
    );
    this.#attention = new Attention(stage, () => void this.run('pause', undefined).catch(() => undefined));
    followVersionChoice(stage);
    showOnPicture(stage, this.#narrator);
    showSignLanguage(
      stage,
      this.signSource,
      (placed) => this.prefer('signWindow', placed),
      () => this.prefer('signLanguage', false),
    );
    tellUser(stage, venue.notices);
    offerToResume(stage, this.#position, this, venue.notices);
    stage.watch(
      () => stage.usedAt.value,
      (usedAt) => {
        if (usedAt > 0) venue.front.value = player;
      },
    );
    stage.watch(
      () => (venue.front.value ?? player) === player,
      (isInFront) => {
        stage.isInFront.value = isInFront;
      },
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
    if (this.venue.front.peek() === this.player) this.venue.front.value = undefined;
    this.player.showAids(undefined);
  }

  /** The user has looked away, or back. Gives what they have missed. */
  attend(isAway: boolean, at: number): Stretch[] {
    if (!isAway) return this.#attention.comeBack(at).map((span) => ({ ...span, mediaKey: this.role.mediaKey, at }));
    this.#attention.leave(at);
    return [];
  }

  async replay(stretches: readonly Span[]): Promise<void> {
    this.#replay?.abort();
    this.clips.excerpts.end();
    await this.run('seek', stretches[0]?.start ?? 0);
    this.#replay = childOf(this.#lifetime.signal);
    skipBetween(this.#stage, stretches, this.#replay.signal);
    await this.run('play', undefined);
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
    this.#stage.usedAt.value = Date.now();
    if (name === 'pause') this.#narrator.hush();
    if (name === 'setRate') this.#speed.choose(value as number);
    return name === 'setVolume'
      ? player.run('setVolume', this.#volume.choose(value as number))
      : player.run(name, value);
  }

  #remember(key: 'defaultSpeed' | 'volume', value: number): void {
    if (!this.venue.isPrivate() && isValueOf(key, value)) void refreshPreferences().then(() => this.prefer(key, value));
  }

  #leave(): void {
    const wasSpeaking = this.#narrator.saying.peek() !== undefined;
    this.#position.keep();
    this.#narrator.hush();
    // The browser's own event would come too late for a site that saves its volume, and it would keep the lowered one.
    if (wasSpeaking) this.player.element.dispatchEvent(new Event('volumechange'));
  }

  #report(): AidReport {
    const { demand } = this;
    return {
      id: demand.id,
      mediaKey: this.role.mediaKey,
      excerpt: this.clips.excerpts.current.value,
      demand: demand.token.value,
      isDue: demand.isDue.value,
      missingFile: this.signSource.missing.value,
      isHolding: this.#narrator.hold.isOn.value,
      volume: this.#volume.own.value,
      resumeAt: this.#position.offer.value,
      usedAt: this.#stage.usedAt.value,
      fault: this.#stage.fault.value,
    };
  }
}
