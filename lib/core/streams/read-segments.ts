import { cueFrom } from '@/lib/core/transcript/cue-text';
import type { Cue } from '@/lib/core/transcript/model';
import { Failure, faultOf } from '@/lib/core/util/failure';
import { type Batch, trimToSpan } from './batches';
import { Downloads } from './downloads';
import { gather } from './gather';
import { boxesAt, isMp4 } from './media/boxes';
import { type Sample, samplesOf } from './media/samples';
import { tracksOf } from './media/tracks';
import type { StreamSegment } from './resource';
import type { StreamTools } from './stream';
import { withSharedHeader } from './text-segment';

const decoder = new TextDecoder();

export interface ParsedSegment<Source extends StreamSegment> {
  segment: Source;
  /** The start of a text segment and of its shared header. Undefined for MP4. */
  header: string | undefined;
  /** The cues, with times on the segment's own clock. */
  batches: Batch[];
}

/** Fetches and parses segments, telling text from MP4 by content. Segments that fail are left out. */
export function readSegments<Source extends StreamSegment>(
  segments: readonly Source[],
  tools: StreamTools,
): Promise<ParsedSegment<Source>[]> {
  const downloads = new Downloads(tools);
  return gather(segments, async (segment) => {
    const bytes = await downloads.get(segment).catch((error) => fallbackIfEmpty(error, new Uint8Array()));
    const fetchInit = async (): Promise<Uint8Array | undefined> => segment.init && downloads.getOnce(segment.init);
    if (!isMp4(bytes)) {
      const { header, file } = await withSharedHeader(bytes, fetchInit);
      return { segment, header, batches: [await readTextCues(file, tools)] };
    }
    const init = (await fetchInit()) ?? bytes;
    return { segment, header: undefined, batches: await readMp4(bytes, init, tools) };
  });
}

async function readMp4(bytes: Uint8Array, init: Uint8Array, tools: StreamTools): Promise<Batch[]> {
  const track = tracksOf(init).find(({ format }) => format === 'wvtt' || format === 'stpp');
  if (!track || boxesAt(bytes, 'moof').length === 0) throw new Failure('unknownFormat');
  const batches: Batch[] = [];
  for (const sample of samplesOf(bytes, track)) {
    batches.push(track.format === 'wvtt' ? wvttCues(sample) : await stppCues(sample, tools));
  }
  return batches;
}

export function wvttCues({ start, end, data }: Sample): Cue[] {
  return boxesAt(data, 'vttc', 'payl').flatMap(({ body }) => cueFrom({ start, end }, decoder.decode(body)) ?? []);
}

export async function stppCues(sample: Sample, tools: Pick<StreamTools, 'read'>): Promise<Cue[]> {
  return trimToSpan(await readTextCues(new Uint8Array(sample.data), tools), sample);
}

function readTextCues(bytes: Uint8Array, tools: Pick<StreamTools, 'read'>): Promise<Cue[]> {
  return tools.read(bytes).then(
    ({ cues }) => cues,
    (error) => fallbackIfEmpty(error, []),
  );
}

/** Where nobody speaks, packagers write a header alone or an empty file. Any other error is rethrown. */
function fallbackIfEmpty<Fallback>(error: unknown, fallback: Fallback): Fallback {
  if (['noCues', 'empty', 'emptyAnswer'].includes(faultOf(error).code)) return fallback;
  throw error;
}
