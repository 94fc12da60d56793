import { parseDocument } from '@/lib/core/transcript/syntax/xml';
import { Failure } from '@/lib/core/util/failure';
import { groupBy } from '@/lib/core/util/group-by';
import { MAX_TRACKS } from '../resource';
import type { Stream, StreamTools } from '../stream';
import { periodsOf } from './periods';
import { readDashTrack } from './read-track';
import { textSetsOf } from './text-sets';

export function openDash(text: string, url: string, tools: StreamTools): Stream {
  const mpd = parseDocument(text, 'Period');
  const periods = periodsOf(mpd, url);
  const setsByTrack = groupBy(periods.flatMap(textSetsOf), ({ track }) => track.id);
  if (setsByTrack.size > MAX_TRACKS) throw new Failure('tooManySegments');
  const isLive = mpd.attributes.type === 'dynamic';
  const end = periods.at(-1)?.end;
  return {
    isLive,
    duration: isLive || end === Infinity ? undefined : end,
    isMain: true,
    parts: [],
    tracks: [...setsByTrack.values()].map((sets) => ({ ...sets[0].track, read: () => readDashTrack(sets, tools) })),
  };
}
