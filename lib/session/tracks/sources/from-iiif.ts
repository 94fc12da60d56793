import type { Transcript } from '@/lib/core/transcript/model';
import { urlOf } from '@/lib/core/util/untrusted';
import type { Resource } from '@/lib/protocol/fetch';
import { type FrameFetch, stickyHiddenFetch } from '@/lib/session/fetching/frame-fetch';
import type { Route } from '@/lib/session/frames/listing';
import { parseBytes } from '@/lib/session/parsing/parse-bytes';
import type { PlayerView } from '@/lib/session/tab/player-view';
import type { TabSession } from '@/lib/session/tab/tab-session';
import type { Attachment } from '@/lib/storage/media/records';
import { userLanguages } from '@/lib/storage/preferences/live';
import type { TrackOption } from '../track-option';
import { optionOf, type TrackListing } from './listing';
import type { Lookups } from './lookups';

const SOURCE = 'IIIF';

/** Ramp's way to mark a transcript that a machine made. */
const MACHINE_GENERATED = /\(machine[- ]generated\)/i;

interface Canvas {
  transcript: Transcript;
  url: string;
  isHidden?: boolean;
}

function readCanvas({ bytes, url, isHidden }: Resource, { routes, state }: PlayerView): Promise<Canvas> {
  const media = { url: routes[0].manifests[0] ?? routes[0].mediaKey, duration: state.duration ?? undefined };
  return parseBytes(bytes, { userLanguages: userLanguages.value, media }).then((transcript) => ({
    transcript,
    url,
    isHidden,
  }));
}

/** A canvas has up to three things to read: its own annotations, the files that it links to, and its ranges. */
function tracksOfCanvas(
  { transcript, url: manifestUrl, isHidden }: Canvas,
  id: string,
  label: string,
  fetch: FrameFetch,
): TrackOption[] {
  const { cues, links = [], chapters = [], language = '' } = transcript;
  const inline: TrackOption = {
    id,
    label,
    language,
    kind: 'captions',
    version: manifestUrl,
    read: async () => ({ ...transcript, encoding: undefined }),
  };
  const linked = links.flatMap((link, index) => {
    const url = urlOf(link.url, manifestUrl || undefined);
    const info = {
      ...link,
      id: `${id} ${index}`,
      kind: 'captions' as const,
      generated: MACHINE_GENERATED.test(link.label),
    };
    return url ? optionOf({ ...info, url: url.href }, url.href, stickyHiddenFetch(fetch, isHidden)) : [];
  });
  const ranges: TrackOption = {
    ...inline,
    id: `${id} chapters`,
    label: '',
    kind: 'chapters',
    read: async () => ({ cues: chapters, warnings: [] }),
  };
  return [...(cues.length > 0 ? [inline] : []), ...linked, ...(chapters.length > 0 ? [ranges] : [])];
}

/**
 * If the media's URL does not identify the canvas, its duration does. So the key changes once the duration is known,
 * and the manifest is read again.
 */
function canvasLookupKey({ mediaKey, state }: PlayerView): string {
  return `${mediaKey} ${state.duration === null}`;
}

/**
 * A page may name a manifest for other reasons. So only a canvas that matches the player's media yields tracks, and a
 * failure is reported only in diagnostics.
 */
export function pageManifestListings(
  tab: TabSession,
  player: PlayerView,
  route: Route,
  lookups: Lookups,
): TrackListing[] {
  const fetch = tab.fetchAs(route.frameId);
  return route.iiif.map((url) => {
    const { value, fault } = lookups.get(`${route.id} ${url} ${canvasLookupKey(player)}`, async () =>
      readCanvas(await fetch(url), player),
    );
    const tracks = value?.transcript.matchesMedia ? tracksOfCanvas(value, 'iiif', '', fetch) : [];
    return { source: fault ? `${SOURCE} (${fault.code})` : SOURCE, tracks, looking: !value && !fault };
  });
}

export function attachedManifestListing(
  tab: TabSession,
  attachment: Attachment,
  player: PlayerView,
  lookups: Lookups,
): TrackListing {
  const { id, name, bytes, address: url = '', addedAt } = attachment;
  const { value, fault } = lookups.get(`${id} ${canvasLookupKey(player)}`, () => readCanvas({ bytes, url }, player));
  const fetch = tab.fetchWithRightsOf(url);
  const tracks = value
    ? tracksOfCanvas(value, id, name, fetch).map((track) => ({ ...track, attachmentId: id, workedOnAt: addedAt }))
    : [];
  return { source: `attached ${SOURCE}`, tracks, fault, looking: !value && !fault };
}
