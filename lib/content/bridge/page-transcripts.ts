import { tracksAroundEmbed } from '@/lib/content/drivers/media/library-tracks';
import { iiifAddresses } from '@/lib/content/page-transcripts/iiif-urls';
import { pageTrack } from '@/lib/content/page-transcripts/page-track';
import { TIMED_MARKUP } from '@/lib/content/page-transcripts/timed-markup';
import { every, type Phase } from '@/lib/core/util/lifetime';
import type { Roster } from './player-registry';

const INTERVAL = 1000;
const MOST_PLAYERS = 50;

/** While a panel looks, tells each player of the transcripts that its page holds or names. */
export function watchPageTranscripts(roster: Roster, watched: Phase, lifetime: AbortSignal): void {
  const look = (): void => {
    const players = roster
      .list()
      .filter(({ identity }) => identity.standing !== 'minor')
      .slice(0, MOST_PLAYERS);
    if (players.length === 0) return;
    const elements = players.map(({ element }) => element);
    const hasMarkup = document.querySelector(TIMED_MARKUP) !== null;
    const manifests = iiifAddresses();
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
