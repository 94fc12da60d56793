/**
 * One pass over a player's leads in one frame: what the frame declares, what it has downloaded, and what those link to.
 */

import { MAX_UNLIKELY_BYTES, mayBeAction } from '@/lib/core/leads/download-kind';
import type { Download, Lead } from '@/lib/core/leads/lead';
import {
  type Claimant,
  type Contest,
  claimByUrl,
  fitsDuration,
  type Ownership,
  ownershipOf,
} from '@/lib/core/leads/owner';
import type { ReadHints } from '@/lib/core/transcript/formats/reader';
import { namesChapters } from '@/lib/core/transcript/likeness/names';
import { hasCaptionExtension, stemOf } from '@/lib/core/urls/file-name';
import { stableUrl } from '@/lib/core/urls/media-key';
import { urlOf } from '@/lib/core/util/untrusted';
import type { FetchOptions, Resource } from '@/lib/protocol/fetch';
import { type FrameFetch, stickyHiddenFetch } from '@/lib/session/fetching/frame-fetch';
import type { Routes } from '@/lib/session/frames/listing';
import { mediaUrlsOf, type Surrounding } from '@/lib/session/frames/surroundings';
import { mediaKeyOf, type PlayerView } from '@/lib/session/tab/player-view';
import type { TabSession } from '@/lib/session/tab/tab-session';
import type { Awards } from './awards';
import type { DownloadBudget } from './download-budget';
import type { Examiner, Find } from './examiner';
import type { OwnedFind } from './tracks-of-finds';

export interface SearchContext {
  tab: TabSession;
  player: PlayerView;
  examiner: Examiner;
  budget: DownloadBudget;
  awards: Awards;
  /** The URLs that are tracks already, or have been examined in this pass, as `stableUrl` writes them. */
  seenUrls: Set<string>;
  /** The player's stream has subtitles, or may have, whose segments are among the downloads. */
  hasStreamedText: boolean;
}

interface DownloadedFind {
  download: Download;
  find: Find;
}

/** Downloads that start within this time were made for the same media. */
const TOGETHER_MS = 500;

function claimantOf(routes: Routes): Claimant {
  const [{ mediaSince, state }] = routes;
  const samples = routes.flatMap(({ trackList }) => trackList.tracks.flatMap(({ sample }) => sample ?? []));
  return { mediaKey: mediaKeyOf(routes), since: mediaSince, duration: state.duration, samples };
}

function mayBeSegment(url: string): boolean {
  return hasCaptionExtension(url) && /\d/.test(stemOf(url)) && !namesChapters(stemOf(url));
}

export class LeadSearch {
  readonly finds: OwnedFind[] = [];
  isLooking = false;
  /** The links of the kept files, by stable URL, with whether the file that has the link is proven. */
  readonly #links = new Map<string, { lead: Lead; isProven: boolean }>();
  readonly #fetch: FrameFetch;
  readonly #contest: Contest;
  readonly #media: ReadHints['media'];

  constructor(
    private readonly context: SearchContext,
    private readonly surrounding: Surrounding,
  ) {
    const { routes, state } = context.player;
    const { frame, rivals } = surrounding;
    this.#fetch = context.tab.fetchAs(frame.frameId);
    this.#contest = { player: claimantOf(routes), rivals: rivals.map(claimantOf), pastMedia: frame.clues.pastMedia };
    this.#media = { url: mediaUrlsOf(routes)[0], duration: state.duration ?? undefined };
  }

  /** Follows leads that the page has given for this very player. */
  follow(leads: readonly Lead[]): void {
    for (const lead of leads) {
      const find = this.#examineNamed(lead, this.#fetch);
      if (find) this.#keep(find, true);
    }
  }

  /** Examines the frame's downloads, and keeps those that belong to the player. */
  searchDownloads(): void {
    const found = this.#examineDownloads();
    for (const { download, find } of found) {
      const ownership = this.#ownershipOf(download, find, found);
      if (ownership) this.#keep(find, ownership === 'proven');
    }
    // A file that a player's configuration lists is the player's, even if nothing else shows it.
    for (const { find } of found) if (!this.#isKept(find)) this.#adoptIfLinked(find);
    for (const find of this.finds) Object.assign(find, this.#namedByLink(find));
  }

  #examineDownloads(): DownloadedFind[] {
    const { tab, budget, seenUrls, hasStreamedText, awards } = this.context;
    const candidates = this.surrounding.frame.clues.downloads.filter(
      (download) =>
        !seenUrls.has(stableUrl(download.url)) &&
        !(hasStreamedText && mayBeSegment(download.url)) &&
        !tab.actionUrls.has(download.url) &&
        claimByUrl(awards.dispute(download), this.#contest) !== 'other',
    );
    return budget.admit(candidates, this.#contest.player.since).flatMap((download) => {
      const { url, at, isLikely, isCacheOnly } = download;
      const options: FetchOptions = {
        repeat: isCacheOnly ? 'cacheOnly' : 'preferCache',
        maxBytes: isLikely ? undefined : MAX_UNLIKELY_BYTES,
      };
      const find = this.#examine({ url, label: '', language: '', origin: 'download' }, at, () =>
        this.#fetch(url, options),
      );
      return find ? [{ download, find }] : [];
    });
  }

  #ownershipOf(download: Download, { transcript, language }: Find, found: readonly DownloadedFind[]): Ownership {
    const { awards } = this.context;
    const { cues, chapters = [], matchesMedia } = transcript;
    const ownership = matchesMedia
      ? 'proven'
      : ownershipOf(awards.dispute(download), cues.length > 0 ? cues : chapters, this.#contest);
    if (!ownership) return undefined;
    // A later transcript in a language that the player has already was probably fetched ahead, for its next media.
    const isSuperfluous =
      cues.length > 0 &&
      found.some(
        ({ download: { at }, find }) =>
          at < download.at - TOGETHER_MS &&
          find.language === language &&
          find.transcript.cues.length > 0 &&
          this.#isKept(find),
      );
    const isSpare = awards.give(download, {
      mediaKey: this.#contest.player.mediaKey,
      isSpare: ownership === 'likely' && isSuperfluous,
    });
    return isSpare && ownership === 'likely' ? undefined : ownership;
  }

  #isKept({ lead }: Find): boolean {
    return this.finds.some((kept) => kept.lead.url === lead.url);
  }

  #adoptIfLinked(find: Find): void {
    if (this.#links.get(stableUrl(find.lead.url))?.isProven) this.finds.push({ ...find, isProven: true });
  }

  #namedByLink({ lead, language, isProven }: OwnedFind): Partial<OwnedFind> {
    const link = this.#links.get(stableUrl(lead.url));
    if (!link) return {};
    return {
      lead: { ...lead, label: link.lead.label },
      language: link.lead.language || language,
      isProven: isProven || link.isProven,
    };
  }

  /** Keeps a find, and follows its links one step. */
  #keep(find: Find, isProven: boolean): void {
    this.finds.push({ ...find, isProven });
    const { transcript, resource, lead } = find;
    for (const link of transcript.links ?? []) {
      const url = urlOf(link.url, resource.url)?.href;
      if (!url) continue;
      const origin = transcript.format === 'podcast-feed' ? 'feed' : lead.origin;
      const linkedLead = { ...link, url, origin };
      this.#links.set(stableUrl(url), { lead: linkedLead, isProven });
      const linked = this.#examineNamed(linkedLead, stickyHiddenFetch(this.#fetch, resource.isHidden));
      if (linked && (isProven || fitsDuration(linked.transcript.cues, this.#contest.player.duration)))
        this.finds.push({ ...linked, isProven });
    }
  }

  /** Examines a URL that the page has named but perhaps never requested. */
  #examineNamed(lead: Lead, fetch: FrameFetch): Find | undefined {
    const { budget, seenUrls } = this.context;
    const url = urlOf(lead.url);
    if (!url || seenUrls.has(stableUrl(url.href)) || mayBeAction(url)) return undefined;
    return budget.admits({ url: url.href, isLikely: true }) ? this.#examine(lead, 0, () => fetch(lead.url)) : undefined;
  }

  #examine(lead: Lead, at: number, fetch: () => Promise<Resource>): Find | undefined {
    const { frameId, info } = this.surrounding.frame;
    const { examiner, seenUrls, player } = this.context;
    const scope = `${frameId} ${info.bornAt ?? player.id} ${at}`;
    const { value } = examiner.examine(lead, scope, fetch, this.#media);
    if (value !== null) seenUrls.add(stableUrl(lead.url));
    this.isLooking ||= value === undefined;
    return value ?? undefined;
  }
}
