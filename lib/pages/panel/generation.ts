import { computed, effect, type ReadonlySignal, signal, untracked } from '@preact/signals-core';
import { timeAt } from '@/lib/core/timeline/clock';
import type { Span } from '@/lib/core/transcript/model';
import { Failure, type Fault, faultOf } from '@/lib/core/util/failure';
import { onAbort, pollFor } from '@/lib/core/util/lifetime';
import { askToSend } from '@/lib/pages/servers/permission';
import { urlOfServer } from '@/lib/pages/servers/server-url';
import type { AudioSource } from '@/lib/pages/speech-to-text/audio/audio-source';
import { chosenEngine } from '@/lib/pages/speech-to-text/engines/engines';
import { ended, GeneratedTrack, unfinishedOn } from '@/lib/pages/speech-to-text/generated-track';
import type { Job } from '@/lib/pages/speech-to-text/job';
import { t } from '@/lib/platform/i18n/messages';
import type { PlayerView } from '@/lib/session/tab/player-view';
import { TabSession } from '@/lib/session/tab/tab-session';
import type { TranscriptSession } from '@/lib/session/tracks/transcript-session';
import { loadServers, servers } from '@/lib/storage/servers';

const LINK_WAIT = 10_000;

/** Which sound the user wants, if not the player's main one. */
export interface AudioChoice {
  file?: File;
  version?: string;
}

export type Step =
  /** No recogniser is set up. */
  | { name: 'guide' }
  | { name: 'looking' }
  | { name: 'refused'; fault: Fault }
  /** `source` is as in a job's state. */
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

/** Leads the user to a generated transcript. Each piece of media has its own attempt, which goes on out of sight. */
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
  readonly unfinished = computed(() => unfinishedOn(this.session.mediaStore.saved.value));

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

  /** Finds the sound, in the player or in a file, and asks for consent. It sends nothing. */
  async begin(choice: AudioChoice = {}): Promise<void> {
    const [tab, player] = [this.tab.value, this.player.value];
    if (!tab || !player || this.step.value?.name === 'running') return;
    this.close();
    const attempt = { mediaKey: player.mediaKey, title: player.title, choice, lifetime: new AbortController() };
    this.#show(attempt, { name: 'looking' });
    await loadServers();
    if (!this.recogniser.value) return this.#show(attempt, { name: 'guide' });
    try {
      const { findAudio, localAudio } = await import('@/lib/pages/speech-to-text/audio/find-audio');
      const { file, version } = choice;
      const options = { signal: attempt.lifetime.signal, version };
      const audio = await (file
        ? localAudio(file, options)
        : findAudio(...(await ownLink(tab, player, options.signal)), options));
      onAbort(options.signal, () => audio.close());
      const source = [file?.name, 'versions' in audio && audio.versions?.chosen].filter(Boolean).join(' · ');
      this.#show(attempt, { name: 'consent', audio, source });
    } catch (error) {
      this.#show(attempt, { name: 'refused', fault: faultOf(error) });
    }
  }

  /** The user's consent. */
  async send(): Promise<void> {
    const [player, recogniser, attempt] = [this.player.value, this.recogniser.value, this.attempt.value];
    if (!player || !recogniser || attempt?.step.name !== 'consent') return;
    const [{ mediaKey, lifetime }, { audio, source }, { server }] = [attempt, attempt.step, recogniser];
    const position = timeAt(player.state.clock, Date.now());
    const run = async (): Promise<Step> => {
      const { Job } = await import('@/lib/pages/speech-to-text/job');
      if (unfinishedOn(this.session.mediaStore.savedFor(mediaKey))?.job?.source !== source)
        await this.startAnew(mediaKey);
      const label = t('generate.label', server.model.trim() || urlOfServer(server).host);
      const track = new GeneratedTrack(this.session.mediaStore, mediaKey, label, source);
      const onFirstText = (): void => this.session.choose({ trackId: track.id }, mediaKey);
      const job = new Job({ ...recogniser, audio, track, position, onFirstText }, lifetime.signal);
      this.#show(attempt, { name: 'running', audio, job });
      const last = await job.run();
      const sendBlanksAgain = (): Promise<void> =>
        track.reopen(last, last.blanks).then(() => this.begin(attempt.choice));
      return { name: 'finished', blanks: last.blanks, sendBlanksAgain };
    };
    this.#show(attempt, { name: 'looking' });
    const outcome = await askToSend(server, { hasContent: true })
      .then(() =>
        navigator.locks.request(`generate ${mediaKey}`, { ifAvailable: true }, (lock) =>
          lock ? run() : Promise.reject(new Failure('generatingElsewhere')),
        ),
      )
      .catch((error): Step => ({ name: 'failed', fault: faultOf(error) }));
    this.#show(attempt, outcome);
    if (!lifetime.signal.aborted) this.announce(t(`generateStep.${outcome.name}`));
    lifetime.abort();
  }

  /** Leaves an unfinished transcript as it is, so that the next job makes a new one. */
  async startAnew(mediaKey = this.session.mediaStore.mediaKey.value): Promise<void> {
    const unfinished = unfinishedOn(this.session.mediaStore.savedFor(mediaKey));
    if (unfinished) await this.session.mediaStore.change(mediaKey, [ended(unfinished)]);
  }

  /** Also cancels a job. What it has finished stays. */
  close(mediaKey = this.session.mediaStore.mediaKey.value): void {
    const attempts = new Map(this.#attempts.value);
    attempts.get(mediaKey)?.lifetime.abort();
    attempts.delete(mediaKey);
    this.#attempts.value = attempts;
  }

  /** Unless the attempt has been closed. */
  #show(attempt: Omit<Attempt, 'step'>, step: Step): void {
    if (!attempt.lifetime.signal.aborted)
      this.#attempts.value = new Map(this.#attempts.peek()).set(attempt.mediaKey, { ...attempt, step });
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
  const player = (await pollFor(() => find()?.features && find(), LINK_WAIT)) ?? find();
  if (!player) throw new Failure('gone');
  return [tab, player];
}
