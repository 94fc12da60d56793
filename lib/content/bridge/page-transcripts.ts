import { tracksAroundEmbed } from '@/lib/content/drivers/media/library-tracks';
import { iiifUrls } from '@/lib/content/page-transcripts/iiif-urls';
import { pageTrack } from '@/lib/content/page-transcripts/page-track';
import { TIMED_MARKUP } from '@/lib/content/page-transcripts/timed-markup';
import { every, type Phase } from '@/lib/core/util/lifetime';
import type { PlayerRegistry } from './player-registry';

const INTERVAL = 1000;
const MAX_PLAYERS = 50;

/** While a panel looks, tells each player of the transcripts that its page holds or names. */
export function watchPageTranscripts(registry: PlayerRegistry, watched: Phase, lifetime: AbortSignal): void {
  const look = (): void => {
    const players = registry
      .list()
      .filter(({ identity }) => identity.status !== 'minor')
      .slice(0, MAX_PLAYERS);
    if (players.length === 0) return;
    const elements = players.map(({ element }) => element);
    const hasMarkup = document.querySelector(TIMED_MARKUP) !== null;
    const manifests = iiifUrls();
    for (const player of players.filter(({ isVerona }) => !isVerona)) {
      const held = hasMarkup ? pageTrack(player.element, elements) : undefined;
      player.tracks.setFromPage([...tracksAroundEmbed(player.element), ...(held ? [held] : [])]);
      player.setIiif(manifests);
    }
  };
  watched.during((signal) => {
    look();
    every(INTERVAL, look, signal);
  }, lifetime);
}
