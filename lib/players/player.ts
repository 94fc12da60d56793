import { dequal } from 'dequal';
import type { Lead, PastMedia } from '@/lib/core/leads/lead';
import { Failure } from '@/lib/core/util/failure';
import { childOf, type Phase, pollFor } from '@/lib/core/util/lifetime';
import { randomId } from '@/lib/core/util/random-id';
import type { VeronaSide } from '@/lib/core/verona/side';
import type { FeaturesReport } from '@/lib/protocol/features';
import type { FramePosition } from '@/lib/protocol/frames';
import {
  type CommandName,
  type Commands,
  type CommandValues,
  type Identity,
  initialState,
  type PlayerReport,
  type PlayerState,
  type Versions,
} from '@/lib/protocol/player';
import { PlayerTracks } from './player-tracks';
import { applyUpdate, type StateUpdate } from './state';

/**
 * How far the clock may drift before it is replaced. Messages arrive with jitter, which must not shake the transcript.
 */
const DRIFT_TOLERANCE_SECONDS = { inside: 0.03, messages: 0.2 };

const START_TIMEOUT_MS = 4000;
const MAX_PLAYLIST_LENGTH = 500;

/** The fields of a report that a `Player` only stores and passes on. */
type ReportDetails = Pick<
  PlayerReport,
  'embedUrls' | 'manifests' | 'iiif' | 'leads' | 'fileUrl' | 'attempts' | 'versions' | 'features' | 'verona'
>;

export interface PlayerHost {
  signal: AbortSignal;
  /** Active while a panel is connected. */
  watched: Phase;
  onChange(player: Player): void;
  /** Called when a player has ended, or has moved on to other media. */
  onMediaEnd?(media: PastMedia): void;
}

/** One route to one player. A driver writes to it; the bridge reports it and runs its commands. */
export class Player {
  readonly id = randomId();
  readonly tracks = new PlayerTracks(() => this.#changed());
  /** Set by a driver that can read its player at any moment, which is more exact than the last event. */
  refreshState: (() => void) | undefined;
  /** The other media elements that play in step with the player's own, such as a second camera. */
  followers: readonly Element[] = [];
  /** Counts Sidecue's pause commands, so that its own pauses can be told apart from anyone else's. */
  pauseCommandCount = 0;
  readonly #lifetime: AbortController;
  #identity: Identity = {
    service: '',
    library: '',
    kind: 'video',
    title: '',
    nearbyTitle: '',
    mediaKey: '',
    status: 'main',
  };
  #state = initialState();
  #commands: Commands = {};
  #details: ReportDetails = { versions: {}, embedUrls: [], manifests: [], iiif: [], leads: [], attempts: {} };
  #alias: { key: string; originalKey: string } | undefined;
  #mediaSince = Date.now();
  /** The state loses its duration just before the media changes. */
  #knownDuration: number | undefined;
  #startCount = 0;
  /** The last reported time, and how many small forward steps in a row led to it. */
  #lastProgress: { time: number; steps: number } | undefined;

  constructor(
    readonly element: Element,
    private readonly host: PlayerHost,
    /** Present only on the message route. */
    private readonly locateEmbed?: () => FramePosition,
  ) {
    this.#lifetime = childOf(host.signal);
  }

  get signal(): AbortSignal {
    return this.#lifetime.signal;
  }

  get identity(): Readonly<Identity> {
    return this.#identity;
  }

  get state(): Readonly<PlayerState> {
    return this.#state;
  }

  get isVerona(): boolean {
    return this.#details.verona !== undefined;
  }

  describe(identity: Partial<Identity>): void {
    const before = this.#identity;
    this.#identity = { ...before, ...identity };
    if (this.#identity.mediaKey === this.#alias?.key) this.#identity.mediaKey = this.#alias.originalKey;
    else if (this.#identity.mediaKey !== this.#alias?.originalKey) this.#alias = undefined;
    if (this.#identity.mediaKey !== before.mediaKey) this.#endMedia(before);
    this.#changed();
  }

  /** Declares that the media with this key is another version of the current media, whose key is reported for both. */
  alias(key: string): void {
    this.#alias = { key, originalKey: this.#identity.mediaKey };
  }

  update(update: StateUpdate): void {
    const tolerance = this.locateEmbed ? DRIFT_TOLERANCE_SECONDS.messages : DRIFT_TOLERANCE_SECONDS.inside;
    if (update.paused === false) this.#startCount++;
    if (update.paused) this.#lastProgress = undefined;
    this.#state = applyUpdate(this.#state, update, tolerance, Date.now());
    this.#knownDuration = this.#state.duration ?? this.#knownDuration;
    this.#changed();
  }

  /** Adds commands, or withdraws those given as undefined. */
  offer(commands: Commands): void {
    this.#commands = { ...this.#commands, ...commands };
    this.#changed();
  }

  /** Marks the player as having responded, and offers its commands. */
  answered(commands: Commands): void {
    if (this.locateEmbed) this.note('messages', 'answered');
    this.describe({ status: 'main' });
    this.offer(commands);
  }

  /**
   * An `update` for protocols that cannot report whether the media is playing. Three small steps forward in a row count
   * as playback, since a single step may be a seek.
   */
  updateWithProgress(update: StateUpdate): void {
    const { time = 0 } = update;
    const step = time - (this.#lastProgress?.time ?? -Infinity);
    const steps = step > 0 && step < 2 ? (this.#lastProgress?.steps ?? 0) + 1 : 0;
    this.#lastProgress = { time, steps };
    this.update(steps >= 3 ? { ...update, paused: false } : update);
  }

  showPlaylist(titles: readonly string[], index: unknown): void {
    const isList = titles.length > 1 && Number.isInteger(index) && titles[index as number] !== undefined;
    this.update({ playlist: isList ? { index: index as number, titles: titles.slice(0, MAX_PLAYLIST_LENGTH) } : null });
  }

  showVerona(verona: VeronaSide): void {
    this.#addDetails({ verona });
  }

  reportFeatures(features: FeaturesReport | undefined): void {
    if (!dequal(features, this.#details.features)) this.#addDetails({ features });
  }

  setVersions(versions: Versions): void {
    this.#addDetails({ versions });
  }

  setEmbedUrls(embedUrls: string[]): void {
    this.#addDetails({ embedUrls: embedUrls.filter((url) => /^https?:/.test(url)) });
  }

  setManifests(manifests: string[]): void {
    this.#addDetails({ manifests });
  }

  setFileUrl(fileUrl: string | undefined): void {
    this.#addDetails({ fileUrl });
  }

  /** Sets what the page around the player names that may hold its captions. */
  setLeads(iiif: string[], leads: Lead[]): void {
    this.#addDetails({ iiif, leads });
  }

  /** Records the outcome of an attempt, for diagnostics. */
  note(attempt: string, outcome: string): void {
    this.#addDetails({ attempts: { ...this.#details.attempts, [attempt]: outcome } });
  }

  /** Whether the player reacts in time to a request to play. Some players do not report that autoplay was blocked. */
  async startsWithin(milliseconds: number): Promise<boolean> {
    const startCount = this.#startCount;
    const hasReacted = (): boolean =>
      this.#startCount > startCount || !this.#state.paused || this.#state.fault !== null || this.#state.ad;
    const isDone = await pollFor(() => (hasReacted() || this.signal.aborted ? true : undefined), milliseconds);
    return isDone ?? false;
  }

  /** Runs `task` only while a panel is connected. Use this for work such as polling. */
  whileWatched(task: (signal: AbortSignal) => void, lifetime = this.signal): void {
    this.host.watched.during(task, lifetime);
  }

  can(name: CommandName): boolean {
    return Boolean(this.#commands[name]);
  }

  async run<Name extends CommandName>(name: Name, value: CommandValues[Name]): Promise<void> {
    const command: Commands[Name] = this.#commands[name];
    if (!command) throw new Failure('unsupported');
    if (name === 'pause') this.pauseCommandCount++;
    if (name === 'seek') this.#lastProgress = undefined;
    await command(value);
    const mayHaveBeenBlocked = name === 'play' && this.locateEmbed && this.#identity.status === 'main';
    if (mayHaveBeenBlocked && !(await this.startsWithin(START_TIMEOUT_MS))) throw new Failure('autoplayBlocked');
  }

  report(): PlayerReport {
    return {
      ...this.#identity,
      id: this.id,
      embed: this.locateEmbed?.(),
      capabilities: (Object.keys(this.#commands) as CommandName[]).filter((name) => this.can(name)),
      state: this.#state,
      mediaSince: this.#mediaSince,
      trackList: this.tracks.report(),
      ...this.#details,
    };
  }

  end(): void {
    if (!this.signal.aborted) this.#endMedia(this.#identity);
    this.#lifetime.abort();
    this.host.onChange(this);
  }

  #endMedia({ mediaKey, status, isKeyProvisional }: Identity): void {
    if (!mediaKey || isKeyProvisional || status !== 'main') return;
    const since = this.#mediaSince;
    this.#mediaSince = Date.now();
    this.host.onMediaEnd?.({ mediaKey, since, until: this.#mediaSince, duration: this.#knownDuration });
  }

  #addDetails(details: Partial<PlayerReport>): void {
    this.#details = { ...this.#details, ...details };
    this.#changed();
  }

  #changed(): void {
    if (!this.signal.aborted) this.host.onChange(this);
  }
}
