import { locateSamples, MAX_SAMPLES, type Mp4Fragment, type SampleLocation } from '@/lib/core/streams/media/samples';
import { Failure } from '@/lib/core/util/failure';
import { LIMITS } from '@/lib/core/util/limits';
import { ignoreDamage } from '../damage';
import type { ByteSource } from '../file/read-ahead';
import { TextBudget } from '../limits';
import { tableSamples } from './sample-table';
import type { TextTrak } from './text-trak';

/** The size of a sample that clears the screen: a length of 0, or an empty box. */
const EMPTY_SAMPLE_BYTES = { tx3g: 2, text: 2, wvtt: 8, stpp: 0 };

/** Lists the samples that may hold text. `missing` is 1 if damage ends the list early. */
export async function listSamples(
  source: ByteSource,
  track: TextTrak,
  fragments: readonly Mp4Fragment[] = [],
): Promise<{ samples: SampleLocation[]; missing: number }> {
  const tableBytes = track.stbl.end - track.stbl.start;
  if (tableBytes > LIMITS.transcriptBytes) throw new Failure('tooLarge');
  const stbl = await source.read(track.stbl.start, tableBytes);
  const samples: SampleLocation[] = [];
  const budget = new TextBudget();
  let count = 0;
  let end = 0;

  function add(sample: SampleLocation): void {
    if (count++ > MAX_SAMPLES) throw new Failure('tooManyCues');
    budget.spend(sample.size);
    if (sample.size > EMPTY_SAMPLE_BYTES[track.format]) samples.push(sample);
    end = sample.end;
  }

  try {
    for (const sample of tableSamples(stbl, track.timescale)) add(sample);
    for (const sample of locateSamples(fragments, track.timescale, end * track.timescale)) add(sample);
  } catch (error) {
    if (samples.length === 0) throw error;
    ignoreDamage(error);
    return { samples, missing: 1 };
  }
  return { samples, missing: 0 };
}
