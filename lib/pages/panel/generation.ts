import { computed, effect, type ReadonlySignal, signal, untracked } from '@preact/signals-core';
import { timeAt } from '@/lib/core/timeline/clock';
import type { Span } from '@/lib/core/transcript/model';
import { Failure, type Fault, faultOf } from '@/lib/core/util/failure';
import { onAbort, pollFor } from '@/lib/core/util/lifetime';
import { askToSend } from '@/lib/pages/servers/permission';
import { urlOfServer } from '@/lib/pages/servers/server-url';
import type { AudioSource } from '@/lib/pages/speech-to-text/audio/audio-source';
import { chosenEngine } from '@/lib/pages/speech-to-text/engines/engines';
import { changeThatEndsJob, findUnfinished, GeneratedTrack } from '@/lib/pages/speech-to-text/generated-track';
import type { Job } from '@/lib/pages/speech-to-text/job';
import { t } from '@/lib/platform/i18n/messages';
import type { PlayerView } from '@/lib/session/tab/player-view';
import { TabSession } from '@/lib/session/tab/tab-session';
import type { TranscriptSession } from '@/lib/session/tracks/transcript-session';
import { loadServers, servers } from '@/lib/storage/servers';

const CONNECT_TIMEOUT_MS = 10_000;

/** The audio that the user wants transcribed, if it is not the player's main audio. */
export interface AudioChoice {
  file?: File;
  version?: string;
}

export type Step =
  /** No recogniser is set up. */
  | { name: 'guide' }
  | { name: 'looking' }
  | { name: 'refused'; fault: Fault }
  /** `source` names the audio, as `JobState.source` does. */
  | { name: 'consent'; audio: AudioSource; source: string }
  | { name: 'running'; audio: AudioSource; job: Job }
  | { name: 'failed'; fault: Fault }
  | { name: 'finished'; blanks: Span[]; sendBlanksAgain(): Promise<void> };

export interface Attempt {
  mediaKey: string;
  title: string;
  choice: AudioChoice;
  step: Step;
  lifetime: AbortController;
}

/**
 * Guides the user through generating a transcript. Each media item has its own attempt, which continues while the
 * panel shows other media.
 */
export class Generation {
  readonly #attempts = signal<ReadonlyMap<string, Attempt>>(new Map());
  readonly attempt = computed(() => this.#attempts.value.get(this.session.mediaStore.mediaKey.value));
  readonly step = computed(() => this.attempt.value?.step);
  /** The jobs of other media that are sending, or have failed. */
  readonly elsewhere = computed(() =>
    [...this.#attempts.value.values()].filter(
      (other) => other !== this.attempt.value && ['running', 'failed'].includes(other.step.name),
    ),
  );
  readonly unfinished = computed(() => findUnfinished(this.session.mediaStore.saved.value));

  /** The recogniser that the user has picked, if it is set up. */
  readonly recogniser = computed(() => {
    const chosen = servers.value && chosenEngine(servers.value);
    return chosen?.engine.isSetUp(chosen.server) ? chosen : undefined;
  });

  constructor(
    private readonly tab: ReadonlySignal<TabSession | undefined>,
    private readonly player: ReadonlySignal<PlayerView | undefined>,
    private readonly session: TranscriptSession,
    private readonly announce: (phrase: string) => void,
  ) {
    effect(() => {
      if (this.step.value?.name === 'guide' && this.recogniser.value) untracked(() => void this.begin());
    });
  }

  /** Finds the audio, in the player or in a file, and asks for consent. Nothing is sent yet. */
  async begin(choice: AudioChoice = {}): Promise<void> {
    const tab = this.tab.value;
    const player = this.player.value;
    if (!tab || !player || this.step.value?.name === 'running') return;
    this.close();
    const attempt = { mediaKey: player.mediaKey, title: player.title, choice, lifetime: new AbortController() };
    this.#setStep(attempt, { name: 'looking' });
    await loadServers();
    if (!this.recogniser.value) return this.#setStep(attempt, { name: 'guide' });
    try {
      const { findAudio, localAudio } = await import('@/lib/pages/speech-to-text/audio/find-audio');
      const { file, version } = choice;
      const options = { signal: attempt.lifetime.signal, version };
      const audio = await (file
        ? localAudio(file, options)
        : findAudio(...(await openJobSession(tab, player, options.signal)), options));
      onAbort(options.signal, () => audio.close());
      const source = [file?.name, 'versions' in audio && audio.versions?.chosen].filter(Boolean).join(' · ');
      this.#setStep(attempt, { name: 'consent', audio, source });
    } catch (error) {
      this.#setStep(attempt, { name: 'refused', fault: faultOf(error) });
    }
  }

  /** Starts the job. Called when the user consents. */
  async send(): Promise<void> {
    const player = this.player.value;
    const recogniser = this.recogniser.value;
    const attempt = this.attempt.value;
    if (!player || !recogniser || attempt?.step.name !== 'consent') return;
    const { mediaKey, lifetime } = attempt;
    const { audio, source } = attempt.step;
    const { server } = recogniser;
    const position = timeAt(player.state.clock, Date.now());
    const run = async (): Promise<Step> => {
      const { Job } = await import('@/lib/pages/speech-to-text/job');
      if (findUnfinished(this.session.mediaStore.savedFor(mediaKey))?.job?.source !== source)
        await this.startAnew(mediaKey);
      const label = t('generate.label', server.model.trim() || urlOfServer(server).host);
      const track = new GeneratedTrack(this.session.mediaStore, mediaKey, label, source);
      const onFirstText = (): void => this.session.choose({ trackId: track.id }, mediaKey);
      const job = new Job({ ...recogniser, audio, track, position, onFirstText }, lifetime.signal);
      this.#setStep(attempt, { name: 'running', audio, job });
      const finalState = await job.run();
      const sendBlanksAgain = (): Promise<void> =>
        track.reopen(finalState, finalState.blanks).then(() => this.begin(attempt.choice));
      return { name: 'finished', blanks: finalState.blanks, sendBlanksAgain };
    };
    this.#setStep(attempt, { name: 'looking' });
    const outcome = await askToSend(server, { hasContent: true })
      .then(() =>
        navigator.locks.request(`generate ${mediaKey}`, { ifAvailable: true }, (lock) =>
          lock ? run() : Promise.reject(new Failure('generatingElsewhere')),
        ),
      )
      .catch((error): Step => ({ name: 'failed', fault: faultOf(error) }));
    this.#setStep(attempt, outcome);
    if (!lifetime.signal.aborted) this.announce(t(`generateStep.${outcome.name}`));
    lifetime.abort();
  }

  /** Leaves an unfinished transcript as it is, so that the next job makes a new one. */
  async startAnew(mediaKey = this.session.mediaStore.mediaKey.value): Promise<void> {
    const unfinished = findUnfinished(this.session.mediaStore.savedFor(mediaKey));
    if (unfinished) await this.session.mediaStore.change(mediaKey, [changeThatEndsJob(unfinished)]);
  }

  /** Ends the attempt and cancels its job. The text that the job has finished stays. */
  close(mediaKey = this.session.mediaStore.mediaKey.value): void {
    const attempts = new Map(this.#attempts.value);
    attempts.get(mediaKey)?.lifetime.abort();
    attempts.delete(mediaKey);
    this.#attempts.value = attempts;
  }

  /** Does nothing if the attempt has been closed. */
  #setStep(attempt: Omit<Attempt, 'step'>, step: Step): void {
    if (!attempt.lifetime.signal.aborted)
      this.#attempts.value = new Map(this.#attempts.peek()).set(attempt.mediaKey, { ...attempt, step });
  }
}

/** Opens a session for the job, since the panel's own session ends when the user switches tabs. */
async function openJobSession(
  { tabId }: TabSession,
  { mediaKey, routes }: PlayerView,
  lifetime: AbortSignal,
): Promise<[TabSession, PlayerView]> {
  const tab = new TabSession(tabId, lifetime, { isPanel: false });
  const isSame = (other: PlayerView): boolean =>
    other.mediaKey === mediaKey &&
    routes.every(({ frameId, id }) => other.routes.some((route) => route.frameId === frameId && route.id === id));
  const find = (): PlayerView | undefined => tab.players.value.find(isSame);
  // A player that has only just been found gets its features, and with them its recorder, a moment later.
  const player = (await pollFor(() => find()?.features && find(), CONNECT_TIMEOUT_MS)) ?? find();
  if (!player) throw new Failure('gone');
  return [tab, player];
}
