/** Reads the sound of a media file or stream with mediabunny and WebCodecs. It is large, and is loaded on demand. */
import { ALL_FORMATS, type AudioSample, AudioSampleSink, Input, type InputAudioTrack, type Source } from 'mediabunny';
import type { Span } from '@/lib/core/transcript/model';
import { Failure } from '@/lib/core/util/failure';
import { nextTask } from '@/lib/platform/scheduling';
import { SAMPLE_RATE } from '../wav';
import type { AudioBlock, AudioOptions, DecodedAudio } from './audio-source';
import { Resampler } from './resampler';

/** Milliseconds of work after which the panel gets its turn. */
const TURN = 15;
/** Seconds. Decoders need the packets before a place to get it right. */
const RUN_UP = 0.2;

function failureOf(error: unknown): Failure {
  if (error instanceof Failure) return error;
  const message = error instanceof Error ? error.message : String(error);
  return /(en|de)crypt/i.test(message) ? new Failure('protectedMedia') : new Failure('soundUnreadable', message);
}

/** Gives a function whose result lasts until its next call. New arrays would make 20 MB of garbage for each minute. */
function downmixer(): (sample: AudioSample) => Float32Array {
  let [mono, plane] = [new Float32Array(0), new Float32Array(0)];
  return (sample) => {
    const { numberOfFrames, numberOfChannels } = sample;
    if (mono.length < numberOfFrames)
      [mono, plane] = [new Float32Array(numberOfFrames), new Float32Array(numberOfFrames)];
    mono.fill(0);
    for (let planeIndex = 0; planeIndex < numberOfChannels; planeIndex++) {
      sample.copyTo(plane, { planeIndex, format: 'f32-planar' });
      for (let at = 0; at < numberOfFrames; at++)
        mono[at] = (mono[at] as number) + (plane[at] as number) / numberOfChannels;
    }
    return mono.subarray(0, numberOfFrames);
  };
}

/** Times are the track's own. */
export async function* blocksOf(
  track: InputAudioTrack,
  { start, end }: Span,
  signal: AbortSignal,
): AsyncGenerator<AudioBlock> {
  const monoOf = downmixer();
  let resampler: Resampler | undefined;
  let turnAt = performance.now();
  try {
    for await (const sample of new AudioSampleSink(track).samples(start > RUN_UP ? start - RUN_UP : undefined, end)) {
      if (resampler?.rate !== sample.sampleRate) resampler = new Resampler(sample.sampleRate);
      const [time, all] = [sample.timestamp, resampler.take(monoOf(sample))];
      sample.close();
      signal.throwIfAborted();
      const [first = 0, last] = [start, end].map((edge) => Math.max(0, Math.round((edge - time) * SAMPLE_RATE)));
      const samples = all.subarray(first, last);
      if (samples.length > 0) yield { time: Math.max(time, start), rate: 1, samples };
      if (performance.now() - turnAt < TURN) continue;
      await nextTask();
      turnAt = performance.now();
    }
  } catch (error) {
    signal.throwIfAborted();
    throw failureOf(error);
  }
}

export function inputOf(source: Source): Input {
  return new Input({ source, formats: ALL_FORMATS, formatOptions: { hls: { offsetTimestampsByDateTime: false } } });
}

async function nameOf(track: InputAudioTrack): Promise<string> {
  const [name, language] = [await track.getName(), await track.getLanguageCode()];
  return [name, language !== 'und' && language !== name && language].filter(Boolean).join(' · ') || '—';
}

/** Among the tracks of that name, the one that takes the least to fetch. */
async function audioTrackOf(input: Input, wanted: string | undefined): Promise<InputAudioTrack> {
  const primary = await input.getPrimaryAudioTrack();
  if (!primary) throw new Failure('noSound');
  const name = wanted ?? (await nameOf(primary));
  const weightOf = async (track: InputAudioTrack): Promise<number> =>
    (await track.getBitrate()) ?? (await (await track.getPrimaryPairableVideoTrack())?.getBitrate()) ?? 0;
  const [lightest = primary] = await input.getAudioTracks({
    filter: async (track) => (await nameOf(track)) === name,
    sortBy: async (track) => [await weightOf(track), Number(track !== primary)],
  });
  if (!(await lightest.canDecode())) throw new Failure('soundUndecodable', String((await lightest.getCodec()) ?? '?'));
  return lightest;
}

/** It decodes a first moment, so that what cannot be read is known before anything is sent. */
export async function openAudio(
  source: Source,
  { kind, signal, version, length }: AudioOptions & { kind: DecodedAudio['kind']; length?: number },
): Promise<DecodedAudio> {
  const input = inputOf(source);
  try {
    if (!(await input.canRead())) throw new Failure('notMediaFile');
    const track = await audioTrackOf(input, version);
    if (await track.isLive()) throw new Failure('soundIsLive');
    const duration = length ?? (await track.computeDuration());
    const all = [...new Set(await Promise.all((await input.getAudioTracks()).map(nameOf)))];
    const versions = all.length > 1 ? { all, chosen: await nameOf(track) } : undefined;
    for await (const _ of blocksOf(track, { start: 0, end: Infinity }, signal)) break;
    return {
      kind,
      duration,
      versions,
      read: (span, reading) => blocksOf(track, span, reading),
      close: () => input.dispose(),
    };
  } catch (error) {
    input.dispose();
    throw failureOf(error);
  }
}
