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

  show(videoId: string): void {
    if (videoId !== this.#videoId) {
      this.#videoId = videoId;
      this.#source = 'none';
      this.player.tracks.set([], { looking: true });
    }
    if (this.#source === 'player' || !this.#isWatched) return;
    const response = queryMainWorld(this.player.element, 'youTubeResponse');
    if (isResponseFor(response, videoId)) {
      this.#source = 'player';
      this.#list(response);
    } else if (this.#source === 'none') {
      this.#source = 'otherClient';
      void this.#listBeforeStart(videoId);
    }
  }

  async #listBeforeStart(videoId: string): Promise<void> {
    const response = await otherClientResponse(this.player.element, videoId).catch(swallow());
    this.player.note('caption list by other client', response ? 'worked' : 'refused');
    if (videoId !== this.#videoId || this.#source === 'player') return;
    if (response) this.#list(response);
    else this.player.tracks.set([], { fault: { code: 'captionsAfterStart', detail: '' } });
  }

  #list(response: unknown): void {
    // More strategies work once the player has started. The new revision makes a track that failed load again.
    const revision = this.#source === 'player' ? 1 : 0;
    this.player.tracks.set(listTracks(this.player, this.#videoId, response, revision));
  }
}
