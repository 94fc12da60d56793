import { signal } from '@preact/signals-core';
import { gapsIn, joinSpans, totalLength } from '@/lib/core/timeline/spans';
import type { Span } from '@/lib/core/transcript/model';
import { Failure, faultOf } from '@/lib/core/util/failure';
import { canonicalLanguage } from '@/lib/core/util/languages';
import { roundToThousandths } from '@/lib/core/util/numbers';
import type { JobState, SentChunk, SpeakerSample } from '@/lib/storage/media/job-state';
import type { Server } from '@/lib/storage/servers';
import type { AudioBlock, AudioSource } from './audio/audio-source';
import { type AudioChunk, Chunker, MARGIN_SECONDS } from './chunker';
import type { Engine, Recogniser, SaveTicket } from './engines/engine';
import type { GeneratedTrack } from './generated-track';
import { ownWords } from './join';
import { isSilent } from './pauses';
import { missingIn, SHORTEST_GAP_SECONDS } from './progress';
import { cuesOf, parseResponse, type RecognisedToken } from './tokens';
import { afterLeadIn, leadInOf } from './voices';
import { SAMPLE_RATE, wavOf } from './wav';

const CHUNK_SECONDS = {
  /** The first chunk is short, so that text shows soon. Each later chunk may be twice as long as the one before. */
  first: 30,
  /** The limit for audio that is recorded as it plays. */
  captured: 20,
  /** No limit is lower than this, even after a server has rejected a chunk as too large. */
  lowestLimit: 10,
  /** A shorter chunk is not sent. */
  shortest: 0.25,
};
/** A job starts at the user's position only if that is further than this from both ends of the missing span. */
const NEAR_EDGE_SECONDS = 10;
/** A file is read to its true end, since the duration that it declares may be an estimate. */
const BEYOND_ANY_END_SECONDS = 1e7;
/** A shorter chunk without words is not worth reporting. */
const SHORTEST_BLANK_SECONDS = 5;
/** Playback starts and stops inside words, so this much at each end of a recording is not relied on. */
const RAGGED_EDGE_SECONDS = 0.7;

interface Recognition {
  tokens: RecognisedToken[];
  voices: SpeakerSample[];
  language?: string;
  isSilent?: true;
}

export interface JobOptions {
  engine: Engine;
  server: Server;
  audio: AudioSource;
  track: GeneratedTrack;
  /** The user's position, in seconds. The job starts there, and wraps round to the start. */
  position: number;
  /** Called when the track first has something to show. */
  onFirstText?(): void;
}

/** Turns a media item's audio into a track, chunk by chunk. Each chunk's text is saved as it arrives. */
export class Job {
  /** While the job waits to retry a request: when the retry is due, in epoch milliseconds. */
  readonly retryAt = signal<number | undefined>(undefined);
  /** Seconds of media transcribed per second, once that is known. */
  readonly speed = signal<number | undefined>(undefined);
  readonly #recogniser: Recogniser;
  readonly #startedAt = Date.now();
  #hasText = false;
  #chunksDone = 0;
  #secondsDone = 0;

  constructor(
    private readonly options: JobOptions,
    private readonly signal: AbortSignal,
  ) {
    const onWait = (milliseconds: number): void => {
      this.retryAt.value = milliseconds > 0 ? Date.now() + milliseconds : undefined;
    };
    this.#recogniser = options.engine.open(options.server, { signal, onWait });
  }

  /** Resolves with the job's final state. */
  async run(): Promise<JobState> {
    const { audio, track } = this.options;
    await this.#collectPendingOrder();
    if (audio.kind === 'captured') await this.#transcribeCaptured(audio.listen(this.signal));
    else {
      for (const gap of this.#gapsFromPosition()) {
        const marginAt = (edge: number): number => (track.job.pauses.includes(edge) ? 0 : MARGIN_SECONDS);
        const span = { start: Math.max(0, gap.start - marginAt(gap.start)), end: gap.end + marginAt(gap.end) };
        await this.#transcribeDecoded(audio.read(span, this.signal), gap);
        // The audio may be shorter than the video, or have holes.
        await track.saveProgress({ done: joinSpans([...track.job.done, gap], 0) });
      }
    }
    const { isEmpty, job } = track;
    await track.finish();
    if (isEmpty) throw new Failure('noSpeech');
    return job;
  }

  #missing(): Span[] {
    const { audio, track } = this.options;
    return missingIn(track.job, audio.kind === 'captured' ? audio.duration : BEYOND_ANY_END_SECONDS);
  }

  #gapsFromPosition(): Span[] {
    // Recognisers cut audio into frames of 10 or 20 ms. A chunk on that grid is recognised as it would be in the whole.
    const position = Math.floor(this.options.position);
    const gaps = this.#missing().flatMap(({ start, end }) =>
      position > start + NEAR_EDGE_SECONDS && position < Math.min(end, this.options.audio.duration) - NEAR_EDGE_SECONDS
        ? [
            { start, end: position },
            { start: position, end },
          ]
        : [{ start, end }],
    );
    return [...gaps.filter(({ end }) => end > position), ...gaps.filter(({ end }) => end <= position)];
  }

  /**
   * Collects a chunk that the service was still working on when the job stopped. The chunk's audio is not at hand, but
   * is needed only to sample new voices.
   */
  async #collectPendingOrder(): Promise<void> {
    const { ordered } = this.options.track.job;
    if (ordered?.address === this.options.server.address) await this.#recogniseAndSave(ordered.piece, undefined);
  }

  #maxChunkSeconds(): number {
    const { engine, audio, track } = this.options;
    const wanted = audio.kind === 'captured' ? CHUNK_SECONDS.captured : CHUNK_SECONDS.first * 2 ** this.#chunksDone;
    return Math.max(
      CHUNK_SECONDS.lowestLimit,
      Math.min(wanted, engine.maxChunkSeconds, track.job.longestPiece ?? Infinity),
    );
  }

  async #transcribeDecoded(blocks: AsyncIterable<AudioBlock>, within: Span): Promise<void> {
    const chunker = new Chunker(() => this.#maxChunkSeconds());
    for await (const block of blocks) for (const chunk of chunker.add(block)) await this.#send(chunk, within);
    this.signal.throwIfAborted();
    for (const chunk of chunker.flush()) await this.#send(chunk, within);
  }

  /** Transcribes the missing spans as they are played, until none is left. */
  async #transcribeCaptured(blocks: AsyncIterable<AudioBlock | 'idle'>): Promise<void> {
    const chunker = new Chunker(() => this.#maxChunkSeconds(), RAGGED_EDGE_SECONDS);
    const { duration } = this.options.audio;
    const toMediaEnds = (chunk: AudioChunk): AudioChunk => ({
      ...chunk,
      start: chunk.time < SHORTEST_GAP_SECONDS ? 0 : chunk.start,
      end: chunk.end + RAGGED_EDGE_SECONDS > duration - SHORTEST_GAP_SECONDS ? duration : chunk.end,
    });
    const isWanted = ({ time, rate }: AudioBlock): boolean =>
      this.#missing().some(
        ({ start, end }) => time > start - MARGIN_SECONDS * rate && time < end + MARGIN_SECONDS * rate,
      );
    for await (const block of blocks) {
      const chunks = block !== 'idle' && isWanted(block) ? chunker.add(block) : chunker.flush();
      for (const chunk of chunks) await this.#send(toMediaEnds(chunk), { start: 0, end: Infinity });
      if (this.#missing().length === 0) return;
    }
  }

  /** Transcribes the parts of a chunk that lie `within` a span and are not done yet. */
  async #send({ samples, start: first, ...chunk }: AudioChunk, within: Span): Promise<void> {
    const span = { start: Math.max(first, within.start), end: Math.min(chunk.end, within.end) };
    const owned = gapsIn(span, this.options.track.job.done).filter(({ start, end }) => end - start > 0.01);
    if (owned.length > 0)
      await this.#recogniseAndSave({ ...chunk, seconds: samples.length / SAMPLE_RATE, owned }, samples);
  }

  async #recogniseAndSave(chunk: SentChunk, samples: Int16Array | undefined): Promise<void> {
    const { track } = this.options;
    const { time, rate, seconds, owned } = chunk;
    const recognition = await this.#recognise(chunk, samples);
    if (!recognition) return;
    const inMedia = recognition.tokens
      .filter(({ start }) => start < seconds)
      .map((token) => ({
        ...token,
        start: roundToThousandths(time + token.start * rate),
        end: roundToThousandths(time + Math.min(token.end, seconds) * rate),
      }));
    const span = { start: time, end: time + seconds * rate };
    const arrivals = owned.map((own) => cuesOf(ownWords(inMedia, own, span, track.neighboursOf(own))));
    const done = joinSpans([...track.job.done, ...owned], SHORTEST_GAP_SECONDS);
    const pauses = [...track.job.pauses, ...(chunk.endsInPause ? [chunk.end] : [])];
    const isEdge = (pause: number): boolean => done.some(({ start, end }) => pause === start || pause === end);
    const isBlank =
      recognition.tokens.length === 0 && !recognition.isSilent && totalLength(owned) > SHORTEST_BLANK_SECONDS;
    const blanks = joinSpans([...track.job.blanks, ...(isBlank ? owned : [])], SHORTEST_GAP_SECONDS);
    await track.saveProgress(
      { done, blanks, pauses: pauses.filter(isEdge), voices: recognition.voices, ordered: undefined },
      arrivals,
      recognition.language,
    );
    if (!this.#hasText && !track.isEmpty) this.options.onFirstText?.();
    this.#hasText = !track.isEmpty;
    this.#chunksDone++;
    this.#secondsDone += totalLength(owned);
    this.speed.value = this.#secondsDone / ((Date.now() - this.#startedAt) / 1000);
  }

  /** Without `samples`, collects the pending order. Resolves with undefined if the service has forgotten that order. */
  async #recognise(chunk: SentChunk, samples: Int16Array | undefined): Promise<Recognition | undefined> {
    const { engine, server, track } = this.options;
    const { voices, ordered } = track.job;
    // Whisper makes up words for silence, and a service charges for it.
    if (samples && (chunk.seconds < CHUNK_SECONDS.shortest || isSilent(samples)))
      return { tokens: [], voices, isSilent: true };
    const leadIn = leadInOf(engine.identifiesSpeakers ? voices : []);
    const saveTicket: SaveTicket = (ticket) =>
      track.saveProgress({ ordered: ticket ? { ticket, address: server.address, piece: chunk } : undefined });
    const pending = samples
      ? this.#recogniser.recognise(wavOf([...leadIn.parts, samples]), saveTicket)
      : this.#recogniser.collect?.(ordered?.ticket ?? '', saveTicket);
    const response = await pending?.catch(async (error) => {
      if (faultOf(error).code === 'pieceTooLarge') await track.saveProgress({ longestPiece: chunk.seconds / 2 });
      throw error;
    });
    if (!response) return undefined;
    const { tokens, language } = await parseResponse(response).catch(async (error) => {
      // Fetching the same order again would fail in the same way.
      if (track.job.ordered) await saveTicket(undefined);
      throw error;
    });
    const own = engine.identifiesSpeakers
      ? afterLeadIn(tokens, leadIn, voices, samples ?? new Int16Array())
      : { tokens, voices };
    return { ...own, language: canonicalLanguage(server.language) ?? language };
  }
}
