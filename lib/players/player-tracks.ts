import type { FoundTrack, TrackContent } from '@/lib/core/tracks/track';
import { Failure } from '@/lib/core/util/failure';
import type { TrackList } from '@/lib/protocol/player';

const MAX_TRACKS = 300;

type Status = Omit<TrackList, 'tracks'>;

/** A player's tracks. Their content is read only when the panel asks for it. */
export class PlayerTracks {
  #tracks = new Map<string, FoundTrack>();
  #fromPage: FoundTrack[] = [];
  #status: Status = {};

  constructor(private readonly onChange: () => void) {}

  set(tracks: readonly FoundTrack[], status: Status = {}): void {
    this.#tracks = new Map();
    for (const track of tracks.slice(0, MAX_TRACKS)) {
      if (!this.#tracks.has(track.id)) this.#tracks.set(track.id, track);
    }
    this.#status = status;
    this.onChange();
  }

  /** Sets the tracks found in the page around the player, which no driver knows of. */
  setFromPage(tracks: FoundTrack[]): void {
    this.#fromPage = tracks;
    this.onChange();
  }

  async read(id: string): Promise<TrackContent> {
    const track = this.#tracks.get(id) ?? this.#fromPage.find((other) => other.id === id);
    if (!track?.read) throw new Failure('gone');
    return track.read();
  }

  report(): TrackList {
    return {
      ...this.#status,
      tracks: [...this.#tracks.values(), ...this.#fromPage].map(({ read: _, ...info }) => info),
    };
  }
}
