/** Reads the audio of a media file or stream with WebCodecs and mediabunny, which is large and so loaded on demand. */
import { ALL_FORMATS, type AudioSample, AudioSampleSink, Input, type InputAudioTrack, type Source } from 'mediabunny';
import type { Span } from '@/lib/core/transcript/model';
import { Failure } from '@/lib/core/util/failure';
import { nextTask } from '@/lib/platform/scheduling';
import { SAMPLE_RATE } from '../wav';
import type { AudioBlock, AudioOptions, DecodedAudio } from './audio-source';
import { Resampler } from './resampler';

/** How long decoding may run before it yields to the panel. */
const TIME_SLICE_MS = 15;
/** Decoding starts this much early, since a decoder needs the preceding packets to decode a position correctly. */
const PRE_ROLL_SECONDS = 0.2;

function failureOf(error: unknown): Failure {
  if (error instanceof Failure) return error;
  const message = error instanceof Error ? error.message : String(error);
  return /(en|de)crypt/i.test(message) ? new Failure('protectedMedia') : new Failure('soundUnreadable', message);
}

/**
 * Returns a function that mixes a sample down to mono. Its result is valid until the next call, since new arrays
 * would make 20 MB of garbage for each minute of audio.
 */
function downmixer(): (sample: AudioSample) => Float32Array {
  let mono = new Float32Array(0);
  let plane = new Float32Array(0);
  return (sample) => {
    const { numberOfFrames, numberOfChannels } = sample;
    if (mono.length < numberOfFrames) {
      mono = new Float32Array(numberOfFrames);
      plane = new Float32Array(numberOfFrames);
    }
    mono.fill(0);
    for (let planeIndex = 0; planeIndex < numberOfChannels; planeIndex++) {
      sample.copyTo(plane, { planeIndex, format: 'f32-planar' });
      for (let at = 0; at < numberOfFrames; at++)
        mono[at] = (mono[at] as number) + (plane[at] as number) / numberOfChannels;
    }
    return mono.subarray(0, numberOfFrames);
  };
}

/** Decodes a span of a track. All times are on the track's own timeline. */
export async function* blocksOf(
  track: InputAudioTrack,
  { start, end }: Span,
  signal: AbortSignal,
): AsyncGenerator<AudioBlock> {
  const monoOf = downmixer();
  let resampler: Resampler | undefined;
  let sliceStart = performance.now();
  try {
    const from = start > PRE_ROLL_SECONDS ? start - PRE_ROLL_SECONDS : undefined;
    for await (const sample of new AudioSampleSink(track).samples(from, end)) {
      if (resampler?.rate !== sample.sampleRate) resampler = new Resampler(sample.sampleRate);
      const time = sample.timestamp;
      const resampled = resampler.take(monoOf(sample));
      sample.close();
      signal.throwIfAborted();
      const [first = 0, last] = [start, end].map((edge) => Math.max(0, Math.round((edge - time) * SAMPLE_RATE)));
      const samples = resampled.subarray(first, last);
      if (samples.length > 0) yield { time: Math.max(time, start), rate: 1, samples };
      if (performance.now() - sliceStart < TIME_SLICE_MS) continue;
      await nextTask();
      sliceStart = performance.now();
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
  const name = await track.getName();
  const language = await track.getLanguageCode();
  return [name, language !== 'und' && language !== name && language].filter(Boolean).join(' · ') || '—';
}

/** Of the tracks with the wanted name, returns the one with the lowest bitrate, which is the cheapest to fetch. */
async function audioTrackOf(input: Input, wanted: string | undefined): Promise<InputAudioTrack> {
  const primary = await input.getPrimaryAudioTrack();
  if (!primary) throw new Failure('noSound');
  const name = wanted ?? (await nameOf(primary));
  const bitrateOf = async (track: InputAudioTrack): Promise<number> =>
    (await track.getBitrate()) ?? (await (await track.getPrimaryPairableVideoTrack())?.getBitrate()) ?? 0;
  const [cheapest = primary] = await input.getAudioTracks({
    filter: async (track) => (await nameOf(track)) === name,
    sortBy: async (track) => [await bitrateOf(track), Number(track !== primary)],
  });
  if (!(await cheapest.canDecode())) throw new Failure('soundUndecodable', String((await cheapest.getCodec()) ?? '?'));
  return cheapest;
}

/** Also decodes the first block, so that unreadable audio is detected before anything is sent. */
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
      read: (span, readSignal) => blocksOf(track, span, readSignal),
      close: () => input.dispose(),
    };
  } catch (error) {
    input.dispose();
    throw failureOf(error);
  }
}
