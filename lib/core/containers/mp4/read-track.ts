import { type Batch, stitch } from '@/lib/core/streams/batches';
import { invalidBox } from '@/lib/core/streams/media/boxes';
import type { Sample } from '@/lib/core/streams/media/samples';
import { stppCues, wvttCues } from '@/lib/core/streams/read-segments';
import type { Cue } from '@/lib/core/transcript/model';
import { Failure } from '@/lib/core/util/failure';
import { LIMITS } from '@/lib/core/util/limits';
import type { ContainerTools, ContainerTrackContent, TrackReadOptions } from '../container';
import type { ByteSource } from '../file/read-ahead';
import { readExtents } from '../file/read-extents';
import { applyEdits, editsOf } from './edit-list';
import type { FragmentScan } from './fragment-scan';
import { listSamples } from './list-samples';
import type { TextTrak } from './text-trak';
import { timedTextCue } from './timed-text';

export interface TrackContext {
  file: ByteSource;
  tools: ContainerTools;
  movieTimescale: number;
  scan?: FragmentScan | undefined;
}

/** In a fragmented file, finding the samples takes about as many requests as fetching them. */
const SCAN_SHARE = 0.5;

export async function readMp4Track(
  track: TextTrak,
  { file, tools, movieTimescale, scan }: TrackContext,
  { onProgress, onOpening, signal }: TrackReadOptions = {},
): Promise<ContainerTrackContent> {
  signal?.throwIfAborted();
  await scan?.finish(signal, (share) => onProgress?.(share * SCAN_SHARE));
  const edits = editsOf(track.elst, { movie: movieTimescale, track: track.timescale });
  const listed = await listSamples(file, track, scan?.fragmentsOf(track.id));
  // WebVTT and TTML repeat a cue in each sample that it touches.
  const repeatsCues = track.format === 'wvtt' || track.format === 'stpp';
  const cuesOf = (batches: Batch[]): Cue[] => applyEdits(repeatsCues ? stitch(batches) : batches.flat(), edits);
  const shareDone = scan ? SCAN_SHARE : 0;
  let cueCount = 0;
  const { items, missing } = await readExtents(file, listed.samples, {
    async parse(data, { start, end, size }) {
      if (data.length < size) throw invalidBox();
      const batch = await sampleCues({ start, end, data }, track, tools);
      cueCount += batch.length;
      if (cueCount > 2 * LIMITS.cues) throw new Failure('tooManyCues');
      return batch;
    },
    onProgress: (share) => onProgress?.(shareDone + share * (1 - shareDone)),
    onOpening: (batches) => onOpening?.(cuesOf(batches)),
    signal,
  });
  return { cues: cuesOf(items), missing: missing + listed.missing + (scan?.missing ?? 0) };
}

async function sampleCues(sample: Sample, track: TextTrak, tools: ContainerTools): Promise<Batch> {
  if (track.format === 'wvtt') return wvttCues(sample);
  if (track.format === 'stpp') return stppCues(sample, tools).catch(asDamage);
  const cue = timedTextCue(sample, track);
  return cue ? [cue] : [];
}

/** Whatever keeps the transcript reader from one sample, the other samples are still read. */
function asDamage(error: unknown): never {
  throw error instanceof Failure && error.code !== 'tooManyCues' ? new Failure('malformed', error.detail) : error;
}
