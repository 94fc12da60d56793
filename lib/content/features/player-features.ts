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
import { type TrackProviders, TrackRequester } from './track-requester';

/** What the features of all players in a frame share. */
export interface FrameContext extends TrackProviders, ClipFrameContext {
  /** The preferences, with this site's overrides applied. */
  settings: ReadonlySignal<Preferences>;
  prefer: ActionTarget['prefer'];
  isPrivate(): boolean;
  lastUsedPlayer: Signal<Player | undefined>;
  gestures: Gestures;
}

/** Wires up everything that Sidecue does for one media item on its page, with or without a panel. */
export class PlayerFeatures implements ActionTarget {
  readonly actionRunner = new ActionRunner(this);
  readonly trackRequester: TrackRequester;
  readonly signSource: SignSource;
  readonly clips: ClipPlayback;
  readonly recorder: AudioRecorder;
  readonly #lifetime: AbortController;
  readonly #context: MediaContext;
  readonly #speed: SpeedKeeper;
  readonly #volume: VolumeKeeper;
  readonly #position: PositionKeeper;
  readonly #narrator: Narrator;
  readonly #awayTracker: AwayTracker;
  #replay: AbortController | undefined;

  constructor(
    readonly player: Player,
    readonly role: Role,
    private readonly frameContext: FrameContext,
  ) {
    this.#lifetime = childOf(player.signal);
    const context = new MediaContext(player, frameContext.settings, this.#lifetime.signal, () =>
      frameContext.gestures.isRecentFor(player),
    );
    this.#context = context;
    this.trackRequester = new TrackRequester(context, frameContext);
    this.signSource = new SignSource(context);
    this.clips = new ClipPlayback(context, this, frameContext, role.fragment);
    this.recorder = new AudioRecorder(context);
    this.#speed = new SpeedKeeper(context, {
      isInBackground: () => document.hidden,
      remember: (speed) => {
        if (this.settings().rememberSpeed) this.#remember('defaultSpeed', speed);
      },
    });
    this.#volume = new VolumeKeeper(context, (volume) => {
      if (this.settings().rememberVolume && volume > 0) this.#remember('volume', volume);
    });
    this.#position = new PositionKeeper(context, role.resumeAt, (time) =>
      storeInBackground('savePosition', { mediaKey: role.mediaKey, time }, role.mediaKey),
    );
    this.#narrator = new Narrator(context, {
      say: (line, stop) => sayLine(line, context, frameContext.notices, stop),
      duckAudio: (isLowered) => this.#volume.setLowered(isLowered),
    });
    context.during(
      () => frameContext.settings.value.pauseAfterCue,
      (pausing) => pauseAfterCues(context, pausing),
    );
    this.#awayTracker = new AwayTracker(context, () => void this.run('pause', undefined).catch(swallow()));
    followVersionChoice(context);
    showOnPicture(context, this.#narrator);
    showSignLanguage(
      context,
      this.signSource,
      (placement) => this.prefer('signWindow', placement),
      () => this.prefer('signLanguage', false),
    );
    announceFailures(context, frameContext.notices);
    offerToResume(context, this.#position, this, frameContext.notices);
    context.watch(
      () => context.usedAt.value,
      (usedAt) => {
        if (usedAt > 0) frameContext.lastUsedPlayer.value = player;
      },
    );
    context.watch(
      () => (frameContext.lastUsedPlayer.value ?? player) === player,
      (isLastUsed) => {
        context.isLastUsed.value = isLastUsed;
      },
    );
    context.watch(
      () => this.#report(),
      (report) => player.reportFeatures(report),
    );
    addEventListener('pagehide', () => this.#onPageHide(), { signal: context.lifetime });
  }

  /** Called whenever the player changes. */
  update(): void {
    this.#context.update();
    this.trackRequester.update();
  }

  end(): void {
    this.#lifetime.abort();
    if (this.frameContext.lastUsedPlayer.peek() === this.player) this.frameContext.lastUsedPlayer.value = undefined;
    this.player.reportFeatures(undefined);
  }

  /** Called when the user looks away or returns. On a return, the result is the spans that they missed. */
  presenceChanged(isAway: boolean, at: number): MissedSpan[] {
    if (!isAway) return this.#awayTracker.comeBack(at).map((span) => ({ ...span, mediaKey: this.role.mediaKey, at }));
    this.#awayTracker.leave(at);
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
    await this.trackRequester.load();
    return this.#context.trackSet.peek();
  }

  settings(): Preferences {
    return this.frameContext.settings.peek();
  }

  prefer<Key extends PreferenceKey>(key: Key, value: Preferences[Key]): void {
    this.frameContext.prefer(key, value);
  }

  /** Runs a command from the user, given by a shortcut or in the panel. */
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

  #onPageHide(): void {
    const wasSpeaking = this.#narrator.currentLine.peek() !== undefined;
    this.#position.save();
    this.#narrator.stopSpeaking();
    // The browser's own event would come too late for a site that saves its volume, so the site would save the lowered
    // volume.
    if (wasSpeaking) this.player.element.dispatchEvent(new Event('volumechange'));
  }

  #report(): FeaturesReport {
    const { trackRequester } = this;
    return {
      id: trackRequester.id,
      mediaKey: this.role.mediaKey,
      excerpt: this.clips.excerpts.current.value,
      trackRequest: trackRequester.request.value,
      isDue: trackRequester.isDue.value,
      missingFile: this.signSource.missing.value,
      isHolding: this.#narrator.hold.isOn.value,
      volume: this.#volume.userVolume.value,
      resumeAt: this.#position.offer.value,
      usedAt: this.#context.usedAt.value,
      fault: this.#context.fault.value,
    };
  }
}
