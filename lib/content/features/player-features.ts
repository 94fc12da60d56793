import type { ReadonlySignal, Signal } from '@preact/signals-core';
import { storeInBackground } from '@/lib/content/bridge/store-in-background';
import { showOnPicture } from '@/lib/content/overlay/captions';
import type { MissedSpan } from '@/lib/core/focus-log/model';
import type { Span } from '@/lib/core/transcript/model';
import { Failure } from '@/lib/core/util/failure';
import { childOf } from '@/lib/core/util/lifetime';
import { swallow } from '@/lib/core/util/log';
import { ActionRunner } from '@/lib/platform/actions/action-runner';
import { type ActionTarget, stateAsSeen } from '@/lib/platform/actions/action-target';
import type { Player } from '@/lib/players/player';
import type { FeaturesReport, TrackSet } from '@/lib/protocol/features';
import type { Role } from '@/lib/protocol/frames';
import type { CommandName, CommandValues, PlayerState } from '@/lib/protocol/player';
import { isValueOf, type PreferenceKey, type Preferences } from '@/lib/storage/preferences/declarations';
import { refreshPreferences } from '@/lib/storage/preferences/live';
import { announceFailures } from './announcements';
import { AudioRecorder } from './audio-recorder';
import { AwayTracker } from './away-tracker';
import { followVersionChoice } from './described-version';
import { type ClipFrameContext, ClipPlayback } from './excerpts/clip-playback';
import { MediaContext } from './media-context';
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
import { TrackRequester, type TrackSupplier } from './track-requester';

/** What the aids of all players in a frame share. */
export interface FrameContext extends TrackSupplier, ClipFrameContext {
  /** Those that hold on this site. */
  settings: ReadonlySignal<Preferences>;
  prefer: ActionTarget['prefer'];
  isPrivate(): boolean;
  /** The player that was used last. */
  front: Signal<Player | undefined>;
  gestures: Gestures;
}

/** Wires up all that Sidecue does for one piece of media on its page, with or without a panel. */
export class PlayerFeatures implements ActionTarget {
  readonly actionRunner = new ActionRunner(this);
  readonly trackRequest: TrackRequester;
  readonly signSource: SignSource;
  readonly clips: ClipPlayback;
  readonly recorder: AudioRecorder;
  readonly #lifetime: AbortController;
  readonly #context: MediaContext;
  readonly #speed: SpeedKeeper;
  readonly #volume: VolumeKeeper;
  readonly #position: PositionKeeper;
  readonly #narrator: Narrator;
  readonly #attention: AwayTracker;
  #replay: AbortController | undefined;

  constructor(
    readonly player: Player,
    readonly role: Role,
    private readonly frameContext: FrameContext,
  ) {
    this.#lifetime = childOf(player.signal);
    const context = new MediaContext(player, frameContext.settings, this.#lifetime.signal, () =>
      frameContext.gestures.touch(player),
    );
    this.#context = context;
    this.trackRequest = new TrackRequester(context, frameContext);
    this.signSource = new SignSource(context);
    this.clips = new ClipPlayback(context, this, frameContext, role.fragment);
    this.recorder = new AudioRecorder(context);
    this.#speed = new SpeedKeeper(context, {
      isInBackground: () => document.hidden,
      remember: (speed) => this.settings().rememberSpeed && this.#remember('defaultSpeed', speed),
    });
    this.#volume = new VolumeKeeper(
      context,
      (volume) => this.settings().rememberVolume && volume > 0 && this.#remember('volume', volume),
    );
    this.#position = new PositionKeeper(context, role.resumeAt, (time) =>
      storeInBackground('savePosition', { mediaKey: role.mediaKey, time }, role.mediaKey),
    );
    this.#narrator = new Narrator(context, {
      say: (line, stop) => sayLine(line, context, frameContext.notices, stop),
      duckAudio: (isLowered) => this.#volume.lower(isLowered),
    });
    context.during(
      () => frameContext.settings.value.pauseAfterCue,
      (pausing) => pauseAfterCues(context, pausing),
    );
    this.#attention = new AwayTracker(context, () => void this.run('pause', undefined).catch(swallow()));
    followVersionChoice(context);
    showOnPicture(context, this.#narrator);
    showSignLanguage(
      context,
      this.signSource,
      (placed) => this.prefer('signWindow', placed),
      () => this.prefer('signLanguage', false),
    );
    announceFailures(context, frameContext.notices);
    offerToResume(context, this.#position, this, frameContext.notices);
    context.watch(
      () => context.usedAt.value,
      (usedAt) => {
        if (usedAt > 0) frameContext.front.value = player;
      },
    );
    context.watch(
      () => (frameContext.front.value ?? player) === player,
      (isInFront) => {
        context.isInFront.value = isInFront;
      },
    );
    context.watch(
      () => this.#report(),
      (report) => player.reportFeatures(report),
    );
    addEventListener('pagehide', () => this.#leave(), { signal: context.lifetime });
  }

  /** The player has changed. */
  update(): void {
    this.#context.update();
    this.trackRequest.update();
  }

  end(): void {
    this.#lifetime.abort();
    if (this.frameContext.front.peek() === this.player) this.frameContext.front.value = undefined;
    this.player.reportFeatures(undefined);
  }

  /** The user has looked away, or back. Gives what they have missed. */
  attend(isAway: boolean, at: number): MissedSpan[] {
    if (!isAway) return this.#attention.comeBack(at).map((span) => ({ ...span, mediaKey: this.role.mediaKey, at }));
    this.#attention.leave(at);
    return [];
  }

  async replay(spans: readonly Span[]): Promise<void> {
    this.#replay?.abort();
    this.clips.excerpts.end();
    await this.run('seek', spans[0]?.start ?? 0);
    this.#replay = childOf(this.#lifetime.signal);
    skipBetween(this.#context, spans, this.#replay.signal);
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

  async trackSet(): Promise<TrackSet> {
    await this.trackRequest.met();
    return this.#context.trackSet.peek();
  }

  settings(): Preferences {
    return this.frameContext.settings.peek();
  }

  prefer<Key extends PreferenceKey>(key: Key, value: Preferences[Key]): void {
    this.frameContext.prefer(key, value);
  }

  /** A command of the user's, from a key or from the panel. */
  async run<Name extends CommandName>(name: Name, value: CommandValues[Name]): Promise<void> {
    const { player } = this;
    if (!player.can(name)) throw new Failure('unsupported');
    if (player.state.ad && (name === 'seek' || name === 'setRate')) throw new Failure('duringAd');
    this.#context.usedAt.value = Date.now();
    if (name === 'pause') this.#narrator.stopSpeaking();
    if (name === 'setRate') this.#speed.choose(value as number);
    return name === 'setVolume'
      ? player.run('setVolume', this.#volume.choose(value as number))
      : player.run(name, value);
  }

  #remember(key: 'defaultSpeed' | 'volume', value: number): void {
    if (!this.frameContext.isPrivate() && isValueOf(key, value))
      void refreshPreferences().then(() => this.prefer(key, value));
  }

  #leave(): void {
    const wasSpeaking = this.#narrator.saying.peek() !== undefined;
    this.#position.keep();
    this.#narrator.stopSpeaking();
    // The browser's own event would come too late for a site that saves its volume, and it would keep the lowered one.
    if (wasSpeaking) this.player.element.dispatchEvent(new Event('volumechange'));
  }

  #report(): FeaturesReport {
    const { trackRequest } = this;
    return {
      id: trackRequest.id,
      mediaKey: this.role.mediaKey,
      excerpt: this.clips.excerpts.current.value,
      trackRequest: trackRequest.request.value,
      isDue: trackRequest.isDue.value,
      missingFile: this.signSource.missing.value,
      isHolding: this.#narrator.hold.isOn.value,
      volume: this.#volume.own.value,
      resumeAt: this.#position.offer.value,
      usedAt: this.#context.usedAt.value,
      fault: this.#context.fault.value,
    };
  }
}
