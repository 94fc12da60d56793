import { computed, type ReadonlySignal } from '@preact/signals-core';
import { effectUntil } from '@/lib/core/util/effects';
import { mediaStoreOwner } from '@/lib/session/tab/media-origin';
import type { FoundTitles, PlayerView } from '@/lib/session/tab/player-view';
import type { TabSession } from '@/lib/session/tab/tab-session';
import { deliverTracks } from './deliver-tracks';
import { MediaStore } from './media-store';
import { saveWatchedTranscripts } from './saved-transcripts';
import { TrackFinder } from './sources/track-finder';
import { type LiveTrackSet, trackSetOf } from './track-set';
import { TranscriptSession } from './transcript-session';

/** The parts that take one player's tracks from wherever they are to the transcript and to the features on the page. */
export interface TrackPipeline {
  /** The player, marked as live if one of its track sources says so. */
  player: ReadonlySignal<PlayerView | undefined>;
  mediaStore: MediaStore;
  finder: TrackFinder;
  transcript: TranscriptSession;
  trackSet: LiveTrackSet;
}

/**
 * Finds, reads and delivers the tracks of whichever player a signal names, until `lifetime` aborts.
 * A panel has one pipeline. With no panel open, the background makes one for each player that needs cues.
 */
export function createTrackPipeline(
  tab: ReadonlySignal<TabSession | undefined>,
  chosen: ReadonlySignal<PlayerView | undefined>,
  lifetime: AbortSignal,
): TrackPipeline {
  const mediaKey = computed(() => chosen.value?.mediaKey ?? '');
  const mediaStore = new MediaStore(
    mediaKey,
    mediaStoreOwner(() => tab.peek()),
    lifetime,
  );
  const finder = new TrackFinder(tab, chosen, mediaStore);
  const player = computed(() => {
    // Some libraries report a duration for a live stream, and then only the manifest shows that it is live.
    const isLive = finder.listings.value.some((listing) => listing.isLive);
    return chosen.value && isLive ? { ...chosen.value, state: { ...chosen.value.state, isLive } } : chosen.value;
  });
  effectUntil(lifetime, () => {
    const titles: FoundTitles = Object.assign({}, ...finder.listings.value.map((listing) => listing.titles));
    if (titles.declared || titles.inFile) tab.value?.noteTitles(mediaKey.value, titles);
  });
  const transcript = new TranscriptSession(finder.listings, mediaStore, lifetime);
  const trackSet = trackSetOf(transcript, player, () => tab.value?.url.value ?? '');
  deliverTracks(tab, player, trackSet, lifetime);
  saveWatchedTranscripts(transcript.speech, player, mediaStore, lifetime);
  return { player, mediaStore, finder, transcript, trackSet };
}
