import { computed, effect, type ReadonlySignal, signal, untracked } from '@preact/signals-core';
import { Failure, type Fault, faultOf } from '@/lib/failure';
import { t } from '@/lib/i18n';
import { childOf, onAbort, pollFor } from '@/lib/lifetime';
import { ENGINES } from '@/lib/recognition/engines/engines';
import { GeneratedTrack } from '@/lib/recognition/generated-track';
import type { Job } from '@/lib/recognition/job';
import type { Sound } from '@/lib/recognition/sound/sound';
import { urlOfServer } from '@/lib/servers/address';
import { askToSend } from '@/lib/servers/permission';
import { loadServers, servers } from '@/lib/storage/servers';
import type { PlayerView } from '@/lib/tab/player-view';
import { TabSession } from '@/lib/tab/tab-session';
import { timeAt } from '@/lib/timeline/clock';
import type { TranscriptSession } from '@/lib/tracks/session';

const LINK_WAIT = 10_000;

export type Step =
  /** No recogniser is set up. */
  | { name: 'guide' }
  | { name: 'looking' }
  | { name: 'refused'; fault: Fault }
  | { name: 'consent'; sound: Sound; fileName?: string }
  | { name: 'running'; sound: Sound; job: Job }
  | { name: 'failed'; fault: Fault }
  | { name: 'finished' };

interface Attempt {
  step: Step;
  lifetime: AbortController;
}

/** Leads the user to a generated transcript. Each piece of media has its own attempt, which goes on out of sight. */
export class Generation {
  readonly #attempts = signal<ReadonlyMap<string, Attempt | undefined>>(new Map());
  readonly step = computed(() => this.#attempts.value.get(this.session.shelf.mediaKey.value)?.step);

  /** The recogniser that the user has picked, if it is set up. */
  readonly recogniser = computed(() => {
    const all = servers.value;
    const chosen = all && { engine: ENGINES[all.engine], server: all[all.engine] };
    return chosen?.engine.isSetUp(chosen.server) ? chosen : undefined;
  });

  constructor(
    private readonly tab: ReadonlySignal<TabSession | undefined>,
    private readonly player: ReadonlySignal<PlayerView | undefined>,
    private readonly session: TranscriptSession,
  ) {
    effect(() => {
      if (this.step.value?.name === 'guide' && this.recogniser.value) untracked(() => void this.begin());
    });
  }

  /** Finds the sound, in the player or in a file, and asks for consent. It sends nothing. */
  async begin(file?: File): Promise<void> {
    const [tab, player] = [this.tab.value, this.player.value];
    if (!tab || !player || this.step.value?.name === 'running') return;
    this.close();
    const lifetime = new AbortController();
    const show = this.#shower(player.mediaKey, lifetime);
    show({ name: 'looking' });
    await loadServers();
    if (!this.recogniser.value) return show({ name: 'guide' });
    try {
      const { findSound, localSound } = await import('@/lib/recognition/sound/find-sound');
      const { signal: looking } = lifetime;
      const sound = await (file
        ? localSound(file, looking)
        : findSound(...(await ownLink(tab, player, looking)), looking));
      onAbort(looking, () => sound.close());
      show({ name: 'consent', sound, fileName: file?.name });
    } catch (error) {
      show({ name: 'refused', fault: faultOf(error) });
    }
  }

  /** The user's consent. */
  async send(): Promise<void> {
    const [player, recogniser] = [this.player.value, this.recogniser.value];
    const attempt = this.#attempts.value.get(player?.mediaKey ?? '');
    if (!player || !recogniser || attempt?.step.name !== 'consent') return;
    const [{ mediaKey }, { sound }] = [player, attempt.step];
    const show = this.#shower(mediaKey, attempt.lifetime);
    const running = childOf(attempt.lifetime.signal);
    show({ name: 'looking' });
    try {
      await askToSend(recogniser.server, { hasContent: true });
      const { Job } = await import('@/lib/recognition/job');
      await navigator.locks.request(`generate ${mediaKey}`, { ifAvailable: true }, async (lock) => {
        if (!lock) throw new Failure('generatingElsewhere');
        const label = t('generate.label', recogniser.server.model.trim() || urlOfServer(recogniser.server).host);
        const track = new GeneratedTrack(this.session.shelf, mediaKey, label);
        const job = new Job(
          { ...recogniser, sound, track, position: timeAt(player.state.clock, Date.now()) },
          running.signal,
        );
        this.session.choose({ trackId: track.id }, mediaKey);
        show({ name: 'running', sound, job });
        await job.run();
      });
      show({ name: 'finished' });
    } catch (error) {
      show({ name: 'failed', fault: faultOf(error) });
    }
    attempt.lifetime.abort();
  }

  /** Also cancels a job. What it has finished stays. */
  close(): void {
    const mediaKey = this.session.shelf.mediaKey.value;
    this.#attempts.value.get(mediaKey)?.lifetime.abort();
    this.#attempts.value = new Map(this.#attempts.value).set(mediaKey, undefined);
  }

  /** Gives the function that shows an attempt's next step, unless it has been closed. */
  #shower(mediaKey: string, lifetime: AbortController): (step: Step) => void {
    return (step) => {
      if (!lifetime.signal.aborted)
        this.#attempts.value = new Map(this.#attempts.peek()).set(mediaKey, { step, lifetime });
    };
  }
}

/** The panel's own link to a tab ends when the user looks at another, and a job must not. */
async function ownLink(
  { tabId }: TabSession,
  { mediaKey, routes }: PlayerView,
  lifetime: AbortSignal,
): Promise<[TabSession, PlayerView]> {
  const tab = new TabSession(tabId, lifetime, { isPanel: false });
  const isSame = (other: PlayerView): boolean =>
    other.mediaKey === mediaKey &&
    routes.every(({ frameId, id }) => other.routes.some((route) => route.frameId === frameId && route.id === id));
  const find = (): PlayerView | undefined => tab.players.value.find(isSame);
  // A player that has only just been found gets its aids, and with them its recorder, a moment later.
  const player = (await pollFor(() => find()?.aids && find(), LINK_WAIT)) ?? find();
  if (!player) throw new Failure('gone');
  return [tab, player];
}
