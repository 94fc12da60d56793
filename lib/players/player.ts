import { Failure } from '@/lib/failure';
import type { Place } from '@/lib/frames/place';
import { childOf, type Phase } from '@/lib/lifetime';
import type { VeronaState } from '@/lib/verona/state';
import type { CommandName, Commands, CommandValues, Identity, PlayerReport, PlayerState } from './contract';
import { applyReading, initialState, type Reading } from './state';
import { TrackBoard } from './track-board';

/** Seconds of drift worth a new clock. Messages arrive with jitter, which must not shake the transcript. */
const TOLERANCE = { inside: 0.03, messages: 0.2 };

export interface PlayerHost {
  signal: AbortSignal;
  /** Holds while a panel is connected. */
  watched: Phase;
  onChange(player: Player): void;
}

/** One route to one player. A driver writes to it; the bridge reports it and runs its commands. */
export class Player {
  readonly id = crypto.getRandomValues(new BigUint64Array(1)).join('');
  readonly tracks = new TrackBoard(() => this.#changed());
  readonly #lifetime: AbortController;
  #identity: Identity = { service: '', kind: 'video', title: '', nearbyTitle: '', mediaKey: '', standing: 'main' };
  #state = initialState();
  #commands: Commands = {};
  #verona: VeronaState | undefined;

  constructor(
    readonly element: Element,
    private readonly host: PlayerHost,
    /** Given on the message route. */
    private readonly locateEmbed?: () => Place,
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

  describe(identity: Partial<Identity>): void {
    this.#identity = { ...this.#identity, ...identity };
    this.#changed();
  }

  update(reading: Reading): void {
    const tolerance = this.locateEmbed ? TOLERANCE.messages : TOLERANCE.inside;
    this.#state = applyReading(this.#state, reading, tolerance, Date.now());
    this.#changed();
  }

  /** Adds commands, or withdraws those given as undefined. */
  offer(commands: Commands): void {
    this.#commands = { ...this.#commands, ...commands };
    this.#changed();
  }

  showVerona(state: VeronaState): void {
    this.#verona = state;
    this.#changed();
  }

  /** For work that is only worth doing while someone looks, such as polling. */
  whileWatched(task: (signal: AbortSignal) => void): void {
    this.host.watched.during(task, this.signal);
  }

  can(name: CommandName): boolean {
    return Boolean(this.#commands[name]);
  }

  async run<Name extends CommandName>(name: Name, value: CommandValues[Name]): Promise<void> {
    const command: Commands[Name] = this.#commands[name];
    if (!command) throw new Failure('unsupported');
    await command(value);
  }

  report(): PlayerReport {
    return {
      ...this.#identity,
      id: this.id,
      embed: this.locateEmbed?.(),
      capabilities: (Object.keys(this.#commands) as CommandName[]).filter((name) => this.can(name)),
      state: this.#state,
      trackList: this.tracks.report(),
      verona: this.#verona,
    };
  }

  end(): void {
    this.#lifetime.abort();
    this.host.onChange(this);
  }

  #changed(): void {
    if (!this.signal.aborted) this.host.onChange(this);
  }
}
