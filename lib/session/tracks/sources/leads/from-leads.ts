/** The tracks that a page declares, links to or has downloaded for a player. */

import type { DeclaredMedia } from '@/lib/core/leads/lead';
import { chapterTracks } from '@/lib/core/tracks/chapters';
import { isSpeech } from '@/lib/core/tracks/pick-track';
import type { FoundTrack } from '@/lib/core/tracks/track';
import { fileName, isMediaFileUrl } from '@/lib/core/urls/file-name';
import { patternOfUrl, stableUrl } from '@/lib/core/urls/media-key';
import type { FrameFetch } from '@/lib/session/fetching/frame-fetch';
import { declarationOf, mediaUrlsOf } from '@/lib/session/frames/surroundings';
import type { PlayerView } from '@/lib/session/tab/player-view';
import type { TabSession } from '@/lib/session/tab/tab-session';
import type { TrackOption } from '@/lib/session/tracks/track-option';
import { optionOf, type TrackListing } from '../listing';
import type { Lookups } from '../lookups';
import { Awards } from './awards';
import { DownloadBudget } from './download-budget';
import { Examiner, type Find } from './examiner';
import { LeadSearch } from './lead-search';
import { tracksOfFinds } from './tracks-of-finds';

const MAX_BUDGETS = 50;

/** The transcript and the chapters that JSON-LD holds itself. */
function inlineTracksOf({ transcript, chapters }: DeclaredMedia, fetch: FrameFetch): TrackOption[] {
  const text: FoundTrack = {
    id: 'declared',
    label: '',
    language: '',
    kind: 'captions',
    isUntimed: !transcript.includes('-->'),
    read: () => ({ text: transcript }),
  };
  return [...(transcript ? [text] : []), ...chapterTracks('declared chapters', chapters)].map((track) => ({
    ...optionOf(track, `${transcript.length} ${chapters.length}`, fetch),
    origin: 'page',
  }));
}

/** A stream's subtitles come in numbered segments, each of which would pass for a short transcript. */
function isSegment({ lead, transcript, bytes }: Find, finds: readonly Find[], { routes, state }: PlayerView): boolean {
  if (lead.origin !== 'download' || routes[0].manifests.length === 0 || transcript.cues.length === 0) return false;
  const { cues } = transcript;
  const covered = (cues.at(-1)?.end ?? 0) - (cues[0]?.start ?? 0);
  const isNumbered = finds.some(
    (other) => other.bytes !== bytes && patternOfUrl(other.lead.url) === patternOfUrl(lead.url),
  );
  const isTimedByStream = new TextDecoder().decode(bytes.subarray(0, 200)).includes('X-TIMESTAMP-MAP');
  return (
    (isNumbered || isTimedByStream || /\d\.\w+$/.test(fileName(lead.url))) &&
    (state.isLive || covered < (state.duration ?? Infinity) / 2)
  );
}

/** A caption file's own title is often its editor's default. */
function titleOf({ transcript: { format, metadata } }: Find): string[] {
  return (format === 'json' || format === 'podcast-feed') && metadata?.Title ? [metadata.Title] : [];
}

export class LeadFinder {
  readonly #examiner: Examiner;
  readonly #awards = new Awards();
  readonly #budgets = new Map<string, DownloadBudget>();

  constructor(lookups: Lookups) {
    this.#examiner = new Examiner(lookups);
  }

  /** `known` are the listings of the other sources, whose files need no second look. */
  listing(tab: TabSession, player: PlayerView, known: readonly TrackListing[]): TrackListing {
    const { routes } = player;
    const knownTracks = known.flatMap(({ tracks }) => tracks);
    const hasCaptions = knownTracks.some((track) => isSpeech(track) && !track.partial);
    const surroundings = tab.surroundingsOf(routes);
    const [declared, declaringFrame] = declarationOf(routes, surroundings) ?? [];
    const everyonesTracks = tab.players.value.flatMap((other) =>
      other.routes.flatMap(({ trackList }) => trackList.tracks),
    );
    const seenUrls = new Set(
      [...knownTracks, ...everyonesTracks].flatMap(({ url, kind }) =>
        url && kind !== 'metadata' ? stableUrl(url) : [],
      ),
    );
    // A service's own list is complete, so the frame that plays it has nothing more.
    const isServed = known.some(({ looking, tracks }) => player.service !== '' && (looking || tracks.some(isSpeech)));

    const hasStreamedText = known.some(
      ({ source, looking, tracks, needsCaptionsOn }) =>
        source === 'stream' && (looking || needsCaptionsOn || tracks.length > 0),
    );

    const searches = surroundings.map((surrounding) => {
      const { frame } = surrounding;
      const budget = this.#budgetOf(`${frame.frameId} ${routes[0].id} ${routes[0].mediaSince}`);
      const search = new LeadSearch(
        { tab, player, examiner: this.#examiner, budget, awards: this.#awards, seenUrls, hasStreamedText },
        surrounding,
      );
      const ownLeads = routes.filter(({ frameId }) => frameId === frame.frameId).flatMap(({ leads }) => leads);
      // A player that has caption tracks keeps other things in its metadata tracks.
      search.follow(ownLeads.filter(({ origin }) => origin !== 'player' || !hasCaptions));
      if (frame === declaringFrame) search.follow(declared?.leads ?? []);
      // A feed's item is found by its media file. Nearly every blog has a feed, which is not worth reading for a video that has captions.
      if (mediaUrlsOf(routes).some(isMediaFileUrl) && (player.kind === 'audio' || !hasCaptions))
        search.follow(frame.clues.feeds.map((url) => ({ url, label: '', language: '', origin: 'feed' })));
      if (!isServed || frame.frameId !== routes[0].frameId || routes[0].embed) search.searchDownloads();
      return search;
    });

    const all = searches.flatMap(({ finds }) => finds);
    const finds = all.filter((find) => !isSegment(find, all, player));
    const inline = declared && declaringFrame ? inlineTracksOf(declared, tab.fetchAs(declaringFrame.frameId)) : [];
    return {
      source: 'page and downloads',
      tracks: [...tracksOfFinds(finds, knownTracks), ...inline],
      titles: { declared: finds.flatMap(titleOf)[0] },
      looking: searches.some(({ isLooking }) => isLooking),
    };
  }

  #budgetOf(key: string): DownloadBudget {
    const budget = this.#budgets.get(key) ?? new DownloadBudget();
    this.#budgets.set(key, budget);
    for (const stale of [...this.#budgets.keys()].slice(0, -MAX_BUDGETS)) this.#budgets.delete(stale);
    return budget;
  }
}
