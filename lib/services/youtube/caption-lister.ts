import type { FoundTrack, TrackContent } from '@/lib/core/tracks/track';
import { swallow } from '@/lib/core/util/log';
import { queryMainWorld } from '@/lib/players/main-world/client';
import type { Player } from '@/lib/players/player';
import { isResponseFor } from './caption-list';
import { otherClientResponse } from './caption-urls/other-client';
import { observeCaptionRequests } from './caption-urls/seen-request';
import { listTracks } from './track-list';

/** Keeps a player's track list in step with its video. Makes network requests only while a panel is connected. */
export class CaptionLister {
  #videoId = '';
  #source: 'none' | 'otherClient' | 'player' = 'none';
  #isWatched = false;
  #revision = 0;
  /** The ids of the tracks whose last read has failed or is still under way. */
  readonly #unread = new Set<string>();
  #hasSeenAd = false;

  constructor(private readonly player: Player) {
    observeCaptionRequests(player.signal);
    player.whileWatched((signal) => {
      this.#isWatched = true;
      signal.addEventListener('abort', () => {
        this.#isWatched = false;
      });
      if (this.#videoId) this.show(this.#videoId);
    });
  }

  /** Lists nothing until `show` is called again. */
  clear(): void {
    this.#videoId = '';
    this.player.tracks.set([]);
  }

  show(videoId: string): void {
    if (videoId !== this.#videoId) {
      this.#videoId = videoId;
      this.#source = 'none';
      this.#revision = 0;
      this.#unread.clear();
      this.player.tracks.set([], { looking: true });
    }
    this.#hasSeenAd ||= this.player.state.ad;
    if (!this.#isWatched || (this.#source === 'player' && !this.#shouldRetryAfterAd())) return;
    const response = queryMainWorld(this.player.element, 'youTubeResponse');
    if (isResponseFor(response, videoId)) {
      this.#source = 'player';
      // More strategies work once the video itself plays. The new revision makes a track that failed load again.
      this.#revision++;
      this.#list(response);
    } else if (this.#source === 'none') {
      this.#source = 'otherClient';
      void this.#listBeforeStart(videoId);
    }
  }

  /** During an ad the player's tracks and tokens are the ad's, so a read may fail that will work afterwards. */
  #shouldRetryAfterAd(): boolean {
    if (!this.#hasSeenAd || !this.player.state.clock.playing) return false;
    this.#hasSeenAd = false;
    return this.#unread.size > 0;
  }

  async #listBeforeStart(videoId: string): Promise<void> {
    const response = await otherClientResponse(this.player.element, videoId).catch(swallow());
    this.player.note('caption list by other client', response ? 'worked' : 'refused');
    if (videoId !== this.#videoId || this.#source === 'player') return;
    if (response) this.#list(response);
    else this.player.tracks.set([], { fault: { code: 'captionsAfterStart', detail: '' } });
  }

  #list(response: unknown): void {
    const tracks = listTracks(this.player, this.#videoId, response, this.#revision);
    this.player.tracks.set(tracks.map((track) => this.#withReadsNoted(track)));
  }

  #withReadsNoted(track: FoundTrack): FoundTrack {
    const { id, read, translated } = track;
    // Translations are rate-limited, so they are never read again unasked.
    if (!read || translated) return track;
    const notedRead = async (): Promise<TrackContent> => {
      this.#unread.add(id);
      const content = await read();
      this.#unread.delete(id);
      return content;
    };
    return { ...track, read: notedRead };
  }
}
