/** The tracks that a page declares, links to or has downloaded for a player. */

import type { DeclaredMedia, Lead } from '@/lib/core/leads/lead';
import { chapterTracks } from '@/lib/core/tracks/chapters';
import { isSpeech } from '@/lib/core/tracks/pick-track';
import type { FoundTrack, TrackInfo } from '@/lib/core/tracks/track';
import { fileName, isMediaFileUrl } from '@/lib/core/urls/file-name';
import { patternOfUrl, stableUrl } from '@/lib/core/urls/media-key';
import type { FrameFetch } from '@/lib/session/fetching/frame-fetch';
import type { FrameReport } from '@/lib/session/frames/frame-report';
import { declarationOf, mediaUrlsOf } from '@/lib/session/frames/surroundings';
import type { PlayerView } from '@/lib/session/tab/player-view';
import type { TabSession } from '@/lib/session/tab/tab-session';
import type { TrackOption } from '@/lib/session/tracks/track-option';
import { STREAM_SOURCE } from '../from-stream';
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

/** The files that are already the tracks of this player or of another. */
function trackUrlsOf(tab: TabSession, known: readonly TrackInfo[]): Set<string> {
  const everyones = tab.players.value.flatMap(({ routes }) => routes.flatMap(({ trackList }) => trackList.tracks));
  return new Set(
    [...known, ...everyones].flatMap(({ url, kind }) => (url && kind !== 'metadata' ? stableUrl(url) : [])),
  );
}

function mayStreamText({ source, looking, tracks, needsCaptionsOn }: TrackListing): boolean {
  return source === STREAM_SOURCE && Boolean(looking || needsCaptionsOn || tracks.length > 0);
}

/** The links, metadata tracks and feeds that a frame has for a player. */
function namedLeadsOf({ routes, kind }: PlayerView, frame: FrameReport, known: readonly TrackInfo[]): Lead[] {
  const hasCaptions = known.some((track) => isSpeech(track) && !track.partial);
  const own = routes.filter(({ frameId }) => frameId === frame.frameId).flatMap(({ leads }) => leads);
  // Nearly every blog has a feed. It names its media by their files, and has nothing more for a video with captions.
  const mayBeEpisode = mediaUrlsOf(routes).some(isMediaFileUrl) && (kind === 'audio' || !hasCaptions);
  return [
    // A player that has caption tracks keeps other things in its metadata tracks.
    ...own.filter(({ origin }) => origin !== 'player' || !hasCaptions),
    ...(mayBeEpisode ? frame.clues.feeds : []).map((url): Lead => ({ url, label: '', language: '', origin: 'feed' })),
  ];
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
    const [{ id, mediaSince, frameId, embed }] = player.routes;
    const knownTracks = known.flatMap(({ tracks }) => tracks);
    const surroundings = tab.surroundingsOf(player.routes);
    const [declared, declaringFrame] = declarationOf(player.routes, surroundings) ?? [];
    const context = {
      tab,
      player,
      examiner: this.#examiner,
      awards: this.#awards,
      seenUrls: trackUrlsOf(tab, knownTracks),
      hasStreamedText: known.some(mayStreamText),
    };
    // A service's own list is complete, so the frame that plays it has nothing more.
    const isServed =
      player.service !== '' && !embed && known.some(({ looking, tracks }) => looking || tracks.some(isSpeech));

    const searches = surroundings.map((surrounding) => {
      const { frame } = surrounding;
      const budget = this.#budgetOf(`${frame.frameId} ${id} ${mediaSince}`);
      const search = new LeadSearch({ ...context, budget }, surrounding);
      if (frame === declaringFrame) search.follow(declared?.leads ?? []);
      search.follow(namedLeadsOf(player, frame, knownTracks));
      if (!(isServed && frame.frameId === frameId)) search.searchDownloads();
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
