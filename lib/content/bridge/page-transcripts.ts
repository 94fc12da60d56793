import type { ClueCollector } from '@/lib/content/clues/frame-clues';
import { linkedLeadsByPlayer } from '@/lib/content/clues/nearby-links';
import { metadataLeadsOf } from '@/lib/content/drivers/media/file-track';
import { tracksAroundEmbed } from '@/lib/content/drivers/media/library-tracks';
import { iiifUrls } from '@/lib/content/page-transcripts/iiif-urls';
import { pageTrack } from '@/lib/content/page-transcripts/page-track';
import { TIMED_MARKUP } from '@/lib/content/page-transcripts/timed-markup';
import { every, type Phase } from '@/lib/core/util/lifetime';
import type { PlayerRegistry } from './player-registry';

const SCAN_INTERVAL_MS = 1000;
const MAX_PLAYERS = 50;

/** While a panel is open, gives each player the transcripts that its page contains or links to. */
export function watchPageTranscripts(
  registry: PlayerRegistry,
  clues: ClueCollector,
  panelOpen: Phase,
  lifetime: AbortSignal,
): void {
  const scan = (): void => {
    clues.send();
    const players = registry
      .list()
      .filter(({ identity }) => identity.status !== 'minor')
      .slice(0, MAX_PLAYERS);
    if (players.length === 0) return;
    const elements = players.map(({ element }) => element);
    const hasMarkup = document.querySelector(TIMED_MARKUP) !== null;
    const manifests = iiifUrls();
    // A link to a media file finds the caption links beside it by itself.
    const linked = linkedLeadsByPlayer(players.filter(({ element }) => element.localName !== 'a'));
    for (const player of players.filter(({ isVerona }) => !isVerona)) {
      const inMarkup = hasMarkup ? pageTrack(player.element, elements) : undefined;
      player.tracks.setFromPage([...tracksAroundEmbed(player.element), ...(inMarkup ? [inMarkup] : [])]);
      player.setLeads(manifests, [...metadataLeadsOf(player.element), ...(linked.get(player) ?? [])]);
    }
  };
  panelOpen.during((signal) => {
    scan();
    every(SCAN_INTERVAL_MS, scan, signal);
  }, lifetime);
}
