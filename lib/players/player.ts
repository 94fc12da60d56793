import { dequal } from 'dequal';
import { Failure } from '@/lib/core/util/failure';
import { childOf, type Phase, pollFor } from '@/lib/core/util/lifetime';
import { randomId } from '@/lib/core/util/random-id';
import type { VeronaSide } from '@/lib/core/verona/side';
import type { FeaturesReport } from '@/lib/protocol/features';
import type { FramePosition } from '@/lib/protocol/frames';
import type {
  CommandName,
  Commands,
  CommandValues,
  Identity,
  PlayerReport,
  PlayerState,
  Versions,
} from '@/lib/protocol/player';
import { initialState } from '@/lib/protocol/player';
import { PlayerTracks } from './player-tracks';
import { applyUpdate, type StateUpdate } from './state';

/** Seconds of drift worth a new clock. Messages arrive with jitter, which must not shake the transcript. */
const TOLERANCE = { inside: 0.03, messages: 0.2 };

const START_WAIT = 4000;
const MAX_PLAYLIST_LENGTH = 500;

export interface PlayerHost {
  signal: AbortSignal;
  /** Holds while a panel is connected. */
  watched: Phase;
  onChange(player: Player): void;
}

/** One route to one player. A driver writes to it; the bridge reports it and runs its commands. */
export class Player {
  readonly id = randomId();
  readonly tracks = new PlayerTracks(() => this.#changed());
  /** Set by a driver that can read its player at any moment, which is more exact than the last event. */
  readAgain: (() => void) | undefined;
  /** Tells a pause of Sidecue's from anyone else's. */
  pausesAsked = 0;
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
  #findings: Pick<PlayerReport, 'embedUrls' | 'manifests' | 'iiif' | 'attempts' | 'versions' | 'features' | 'verona'> =
    {
      versions: {},
      embedUrls: [],
      manifests: [],
      iiif: [],
      attempts: {},
    };
  #alias: { key: string; originalKey: string } | undefined;
  #starts = 0;
  #lastProgress: { time: number; steps: number } | undefined;

  constructor(
    readonly element: Element,
    private readonly host: PlayerHost,
    /** Given on the message route. */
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
    return this.#findings.verona !== undefined;
  }

  describe(identity: Partial<Identity>): void {
    this.#identity = { ...this.#identity, ...identity };
    if (this.#identity.mediaKey === this.#alias?.key) this.#identity.mediaKey = this.#alias.originalKey;
    else if (this.#identity.mediaKey !== this.#alias?.originalKey) this.#alias = undefined;
    this.#changed();
  }

  /** The media with this key is another version of the present one, and goes by its key. */
  alias(key: string): void {
    this.#alias = { key, originalKey: this.#identity.mediaKey };
  }

  update(reading: StateUpdate): void {
    const tolerance = this.locateEmbed ? TOLERANCE.messages : TOLERANCE.inside;
    if (reading.paused === false) this.#starts++;
    if (reading.paused) this.#lastProgress = undefined;
    this.#state = applyUpdate(this.#state, reading, tolerance, Date.now());
    this.#changed();
  }

  /** Adds commands, or withdraws those given as undefined. */
  offer(commands: Commands): void {
    this.#commands = { ...this.#commands, ...commands };
    this.#changed();
  }

  /** The player has spoken, and takes these commands. */
  answered(commands: Commands): void {
    if (this.locateEmbed) this.note('messages', 'answered');
    this.describe({ status: 'main' });
    this.offer(commands);
  }

  /** For a protocol that cannot be asked whether it plays: steady progress shows it, and one step may be a seek. */
  progressed(reading: StateUpdate): void {
    const { time = 0 } = reading;
    const step = time - (this.#lastProgress?.time ?? -Infinity);
    const steps = step > 0 && step < 2 ? (this.#lastProgress?.steps ?? 0) + 1 : 0;
    this.#lastProgress = { time, steps };
    this.update(steps >= 3 ? { ...reading, paused: false } : reading);
  }

  showPlaylist(titles: readonly string[], index: unknown): void {
    const isList = titles.length > 1 && Number.isInteger(index) && titles[index as number] !== undefined;
    this.update({ playlist: isList ? { index: index as number, titles: titles.slice(0, MAX_PLAYLIST_LENGTH) } : null });
  }

  showVerona(verona: VeronaSide): void {
    this.#found({ verona });
  }

  reportFeatures(features: FeaturesReport | undefined): void {
    if (!dequal(features, this.#findings.features)) this.#found({ features });
  }

  setVersions(versions: Versions): void {
    this.#found({ versions });
  }

  setEmbedUrls(embedUrls: string[]): void {
    this.#found({ embedUrls: embedUrls.filter((url) => /^https?:/.test(url)) });
  }

  setManifests(manifests: string[]): void {
    this.#found({ manifests });
  }

  setIiif(iiif: string[]): void {
    this.#found({ iiif });
  }

  note(attempt: string, outcome: string): void {
    this.#found({ attempts: { ...this.#findings.attempts, [attempt]: outcome } });
  }

  /** For a player that does not tell when the browser keeps it from starting. */
  async startsWithin(milliseconds: number): Promise<boolean> {
    const starts = this.#starts;
    const hasReacted = (): boolean =>
      this.#starts > starts || !this.#state.paused || this.#state.fault !== null || this.#state.ad;
    return (await pollFor(() => hasReacted() || this.signal.aborted || undefined, milliseconds)) ?? false;
  }

  /** For work that is only worth doing while someone looks, such as polling. */
  whileWatched(task: (signal: AbortSignal) => void, lifetime = this.signal): void {
    this.host.watched.during(task, lifetime);
  }

  can(name: CommandName): boolean {
    return Boolean(this.#commands[name]);
  }

  async run<Name extends CommandName>(name: Name, value: CommandValues[Name]): Promise<void> {
    const command: Commands[Name] = this.#commands[name];
    if (!command) throw new Failure('unsupported');
    if (name === 'pause') this.pausesAsked++;
    if (name === 'seek') this.#lastProgress = undefined;
    await command(value);
    const mayHaveBeenBlocked = name === 'play' && this.locateEmbed && this.#identity.status === 'main';
    if (mayHaveBeenBlocked && !(await this.startsWithin(START_WAIT))) throw new Failure('autoplayBlocked');
  }

  report(): PlayerReport {
    return {
      ...this.#identity,
      id: this.id,
      embed: this.locateEmbed?.(),
      capabilities: (Object.keys(this.#commands) as CommandName[]).filter((name) => this.can(name)),
      state: this.#state,
      trackList: this.tracks.report(),
      ...this.#findings,
    };
  }

  end(): void {
    this.#lifetime.abort();
    this.host.onChange(this);
  }

  #found(findings: Partial<PlayerReport>): void {
    this.#findings = { ...this.#findings, ...findings };
    this.#changed();
  }

  #changed(): void {
    if (!this.signal.aborted) this.host.onChange(this);
  }
}
