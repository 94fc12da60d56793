import { every, type Phase } from '@/lib/lifetime';
import { iiifAddresses } from '@/lib/page-transcripts/iiif-addresses';
import { pageTrack } from '@/lib/page-transcripts/page-track';
import { TIMED_MARKUP } from '@/lib/page-transcripts/timed-markup';
import { tracksAroundEmbed } from '@/lib/players/media/library-tracks';
import type { Roster } from './roster';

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
