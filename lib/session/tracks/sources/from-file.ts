/** The captions and chapters inside a media file. */

import type { Container, ContainerTrack } from '@/lib/core/containers/container';
import { chapterTracks } from '@/lib/core/tracks/chapters';
import { Failure } from '@/lib/core/util/failure';
import { type FrameFetch, stickyHiddenFetch } from '@/lib/session/fetching/frame-fetch';
import type { Route } from '@/lib/session/frames/listing';
import { parseBytes } from '@/lib/session/parsing/parse-bytes';
import type { TabSession } from '@/lib/session/tab/tab-session';
import type { TrackOption } from '../track-option';
import { optionOf, type TrackListing } from './listing';
import type { Lookups, Outcome } from './lookups';

const SOURCE = 'media file';
/** If a server ignores ranges, a file is downloaded unasked only up to this size. */
const SMALL_FILE_BYTES = 16 * 1024 * 1024;

async function fetchContainer(url: string, asFrame: FrameFetch, mayReadWhole: boolean): Promise<Container> {
  const fetch = stickyHiddenFetch(asFrame);
  const { openContainer } = await import('@/lib/core/containers/open-container');
  return openContainer({
    fetchRange: (range) =>
      fetch(url, { range, maxBytes: mayReadWhole ? undefined : Math.max(SMALL_FILE_BYTES, range[1] - range[0] + 1) }),
    read: (bytes) => parseBytes(bytes, { isPart: true }),
  });
}

function optionOfContainerTrack(track: ContainerTrack, version: string): TrackOption {
  return {
    ...track,
    id: `inFile:${track.id}`,
    version,
    async read({ onProgress, onOpening, signal }) {
      const { cues, missing } = await track.read({ onProgress, onOpening, signal });
      if (cues.length === 0) throw new Failure('noCues');
      return { cues, warnings: missing > 0 ? [{ code: 'missingSamples', detail: String(missing) }] : [] };
    },
  };
}

/**
 * Most files hold no captions, so a failure to look is only for diagnostics. Tracks that take the whole of a large file
 * to read are held back until `mayReadWhole`.
 */
export function fileListing(
  tab: TabSession,
  route: Route,
  mayReadWhole: boolean,
  lookups: Lookups,
): TrackListing | undefined {
  const { fileUrl, frameId, mediaKey, state } = route;
  // Until the player has loaded its file, the URL may be a live stream's, or one that works only once.
  if (!fileUrl || state.duration === null || tab.surroundingsOf([route]).length === 0) return undefined;
  const version = `${route.id} ${mediaKey}`;
  const open = (isAsked: boolean): Outcome<Container> =>
    lookups.get(`file ${version} ${isAsked}`, () => fetchContainer(fileUrl, tab.fetchAs(frameId), isAsked));
  const unasked = open(false);
  const needsWhole = unasked.fault?.code === 'tooLarge';
  if (needsWhole && !mayReadWhole) return { source: SOURCE, tracks: [], wholeFileBytes: 0 };
  const { value, fault } = needsWhole ? open(true) : unasked;
  if (!value && needsWhole) return { source: SOURCE, tracks: [], fault, looking: !fault };
  if (!value) return { source: fault ? `${SOURCE} (${fault.code})` : SOURCE, tracks: [], looking: !fault };
  const isHeldBack = ({ wholeFileBytes }: ContainerTrack): boolean => wholeFileBytes !== undefined && !mayReadWhole;
  return {
    source: SOURCE,
    titles: { inFile: value.title || undefined },
    wholeFileBytes: value.tracks.find(isHeldBack)?.wholeFileBytes,
    tracks: [
      ...value.tracks.filter((track) => !isHeldBack(track)).map((track) => optionOfContainerTrack(track, version)),
      ...chapterTracks('inFile:chapters', value.chapters).map((track) =>
        optionOf(track, version, tab.fetchAs(frameId)),
      ),
    ],
  };
}
