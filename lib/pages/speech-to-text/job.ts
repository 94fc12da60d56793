import { signal } from '@preact/signals-core';
import { gapsIn, joinSpans, totalLength } from '@/lib/core/timeline/spans';
import type { Span } from '@/lib/core/transcript/model';
import { Failure, faultOf } from '@/lib/core/util/failure';
import { canonicalLanguage } from '@/lib/core/util/languages';
import { roundToThousandths } from '@/lib/core/util/numbers';
import type { JobState, SentChunk, SpeakerSample } from '@/lib/storage/media/job-state';
import type { Server } from '@/lib/storage/servers';
import type { AudioBlock, AudioSource } from './audio/audio-source';
import { type AudioChunk, Chunker, MARGIN } from './chunker';
import type { Engine, KeepTicket, Recogniser } from './engines/engine';
import type { GeneratedTrack } from './generated-track';
import { ownWords } from './join';
import { isSilent } from './pauses';
import { missingIn, SHORTEST_GAP } from './progress';
import { cuesOf, type Heard, heardIn } from './tokens';
import { afterLeadIn, leadInOf } from './voices';
import { SAMPLE_RATE, wavOf } from './wav';

/** In seconds. The first piece is short, so that text shows soon, and each next may be twice as long. */
const CHUNK_SECONDS = { first: 30, captured: 20, smallestRoom: 10, shortest: 0.25 };
/** Seconds. Closer to the start than this, a job begins at the start. */
const NEAR_START = 10;
/** Seconds. A file is read to its true end, since the length that it claims may be an estimate. */
const BEYOND_ANY_END = 1e7;
/** Seconds. A shorter piece with no word is not worth telling of. */
const SHORTEST_BLANK = 5;
/** Seconds. Playback begins and stops inside words, so this much at each end of a take is not relied on. */
const RAGGED_EDGE = 0.7;

interface Hearing {
  tokens: Heard[];
  voices: SpeakerSample[];
  language?: string;
  isSilent?: true;
}

export interface JobOptions {
  engine: Engine;
  server: Server;
  audio: AudioSource;
  track: GeneratedTrack;
  /** Where the user is. The job starts there, and comes round to the start. */
  position: number;
  /** Called when the track first has something to show. */
  onFirstText?(): void;
}

/** Turns the sound of some media into a track, piece by piece. Each piece is stored as it returns. */
export class Job {
  /** The moment at which a retry is due, while it waits for one. */
  readonly retryAt = signal<number | undefined>(undefined);
  /** Seconds of the media that are done in each second, once that is known. */
  readonly speed = signal<number | undefined>(undefined);
  readonly #recogniser: Recogniser;
  readonly #began = Date.now();
  #hasText = false;
  #chunks = 0;
  #seconds = 0;

  constructor(
    private readonly order: JobOptions,
    private readonly signal: AbortSignal,
  ) {
    const onWait = (milliseconds: number): void => {
      this.retryAt.value = milliseconds > 0 ? Date.now() + milliseconds : undefined;
    };
    this.#recogniser = order.engine.open(order.server, { signal, onWait });
  }

  /** Gives the job's last state. */
  async run(): Promise<JobState> {
    const { audio, track } = this.order;
    await this.#fetchOrdered();
    if (audio.kind === 'captured') await this.#listen(audio.listen(this.signal));
    else {
      for (const gap of this.#gapsFromPosition()) {
        const marginAt = (edge: number): number => (track.job.pauses.includes(edge) ? 0 : MARGIN);
        const span = { start: Math.max(0, gap.start - marginAt(gap.start)), end: gap.end + marginAt(gap.end) };
        await this.#work(audio.read(span, this.signal), gap);
        // The sound may be shorter than the picture, or have holes.
        await track.note({ done: joinSpans([...track.job.done, gap], 0) });
      }
    }
    const { isEmpty, job } = track;
    await track.finish();
    if (isEmpty) throw new Failure('noSpeech');
    return job;
  }

  #missing(): Span[] {
    const { audio, track } = this.order;
    return missingIn(track.job, audio.kind === 'captured' ? audio.duration : BEYOND_ANY_END);
  }

  #gapsFromPosition(): Span[] {
    // Recognisers cut sound into frames of 10 or 20 ms. On that grid they hear a piece as they would the whole.
    const position = Math.floor(this.order.position);
    const gaps = this.#missing().flatMap(({ start, end }) =>
      position > start + NEAR_START && position < Math.min(end, this.order.audio.duration) - NEAR_START
        ? [
            { start, end: position },
            { start: position, end },
          ]
        : [{ start, end }],
    );
    return [...gaps.filter(({ end }) => end > position), ...gaps.filter(({ end }) => end <= position)];
  }

  /** A piece that a service was still working on when the job stopped. Its sound is needed only for new voices. */
  async #fetchOrdered(): Promise<void> {
    const { ordered } = this.order.track.job;
    if (ordered?.address === this.order.server.address) await this.#take(ordered.piece, undefined);
  }

  #room(): number {
    const { engine, audio, track } = this.order;
    const wanted = audio.kind === 'captured' ? CHUNK_SECONDS.captured : CHUNK_SECONDS.first * 2 ** this.#chunks;
    return Math.max(
      CHUNK_SECONDS.smallestRoom,
      Math.min(wanted, engine.maxChunkSeconds, track.job.longestPiece ?? Infinity),
    );
  }

  async #work(blocks: AsyncIterable<AudioBlock>, within: Span): Promise<void> {
    const chunker = new Chunker(() => this.#room());
    for await (const block of blocks) for (const chunk of chunker.add(block)) await this.#send(chunk, within);
    this.signal.throwIfAborted();
    for (const chunk of chunker.flush()) await this.#send(chunk, within);
  }

  /** Takes what is missing of all that plays, until nothing is. */
  async #listen(blocks: AsyncIterable<AudioBlock | 'idle'>): Promise<void> {
    const chunker = new Chunker(() => this.#room(), RAGGED_EDGE);
    const { duration } = this.order.audio;
    const toMediaEnds = (chunk: AudioChunk): AudioChunk => ({
      ...chunk,
      start: chunk.time < SHORTEST_GAP ? 0 : chunk.start,
      end: chunk.end + RAGGED_EDGE > duration - SHORTEST_GAP ? duration : chunk.end,
    });
    const isWanted = ({ time, rate }: AudioBlock): boolean =>
      this.#missing().some(({ start, end }) => time > start - MARGIN * rate && time < end + MARGIN * rate);
    for await (const block of blocks) {
      const chunks = block !== 'idle' && isWanted(block) ? chunker.add(block) : chunker.flush();
      for (const chunk of chunks) await this.#send(toMediaEnds(chunk), { start: 0, end: Infinity });
      if (this.#missing().length === 0) return;
    }
  }

  async #send({ samples, start: first, ...chunk }: AudioChunk, within: Span): Promise<void> {
    const span = { start: Math.max(first, within.start), end: Math.min(chunk.end, within.end) };
    const owned = gapsIn(span, this.order.track.job.done).filter(({ start, end }) => end - start > 0.01);
    if (owned.length > 0) await this.#take({ ...chunk, seconds: samples.length / SAMPLE_RATE, owned }, samples);
  }

  async #take(chunk: SentChunk, samples: Int16Array | undefined): Promise<void> {
    const { track } = this.order;
    const { time, rate, seconds, owned } = chunk;
    const heard = await this.#hear(chunk, samples);
    if (!heard) return;
    const inMedia = heard.tokens
      .filter(({ start }) => start < seconds)
      .map((token) => ({
        ...token,
        start: roundToThousandths(time + token.start * rate),
        end: roundToThousandths(time + Math.min(token.end, seconds) * rate),
      }));
    const span = { start: time, end: time + seconds * rate };
    const arrivals = owned.map((own) => cuesOf(ownWords(inMedia, own, span, track.neighboursOf(own))));
    const done = joinSpans([...track.job.done, ...owned], SHORTEST_GAP);
    const pauses = [...track.job.pauses, ...(chunk.endsInPause ? [chunk.end] : [])];
    const isEdge = (pause: number): boolean => done.some(({ start, end }) => pause === start || pause === end);
    const isBlank = heard.tokens.length === 0 && !heard.isSilent && totalLength(owned) > SHORTEST_BLANK;
    const blanks = joinSpans([...track.job.blanks, ...(isBlank ? owned : [])], SHORTEST_GAP);
    await track.note(
      { done, blanks, pauses: pauses.filter(isEdge), voices: heard.voices, ordered: undefined },
      arrivals,
      heard.language,
    );
    if (!this.#hasText && !track.isEmpty) this.order.onFirstText?.();
    this.#hasText = !track.isEmpty;
    this.#chunks++;
    this.#seconds += totalLength(owned);
    this.speed.value = this.#seconds / ((Date.now() - this.#began) / 1000);
  }

  /** Undefined where the service no longer has what was ordered. */
  async #hear(chunk: SentChunk, samples: Int16Array | undefined): Promise<Hearing | undefined> {
    const { engine, server, track } = this.order;
    const { voices, ordered } = track.job;
    // Whisper makes up words for silence, and a service charges for it.
    if (samples && (chunk.seconds < CHUNK_SECONDS.shortest || isSilent(samples)))
      return { tokens: [], voices, isSilent: true };
    const lead = leadInOf(engine.tellsSpeakers ? voices : []);
    const keep: KeepTicket = (ticket) =>
      track.note({ ordered: ticket ? { ticket, address: server.address, piece: chunk } : undefined });
    const asking = samples
      ? this.#recogniser.recognise(wavOf([...lead.parts, samples]), keep)
      : this.#recogniser.collect?.(ordered?.ticket ?? '', keep);
    const answer = await asking?.catch(async (error) => {
      if (faultOf(error).code === 'pieceTooLarge') await track.note({ longestPiece: chunk.seconds / 2 });
      throw error;
    });
    if (!answer) return undefined;
    const { tokens, language } = await heardIn(answer).catch(async (error) => {
      // To fetch it again would give the same.
      if (track.job.ordered) await keep(undefined);
      throw error;
    });
    const own = engine.tellsSpeakers
      ? afterLeadIn(tokens, lead, voices, samples ?? new Int16Array())
      : { tokens, voices };
    return { ...own, language: canonicalLanguage(server.language) ?? language };
  }
}
