import { isSpeech } from '@/lib/core/tracks/pick-track';
import type { FoundTrack, TrackContent } from '@/lib/core/tracks/track';
import { Failure } from '@/lib/core/util/failure';
import type { TrackList } from '@/lib/protocol/player';

const MAX_TRACKS = 300;

type Status = Omit<TrackList, 'tracks'>;

/** A player's tracks. Their content is read only when the panel asks for it. */
export class PlayerTracks {
  #tracks = new Map<string, FoundTrack>();
  #fromPage: FoundTrack[] = [];
  #drawn: FoundTrack[] = [];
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

  /** Sets the track of the text that the page has drawn over the picture. */
  setDrawn(track: FoundTrack | undefined): void {
    this.#drawn = track ? [track] : [];
    this.onChange();
  }

  /** Whether the player itself has, or may yet list, captions that are not partial. */
  mayHaveWholeCaptions(): boolean {
    return (
      Boolean(this.#status.looking) || [...this.#tracks.values()].some((track) => isSpeech(track) && !track.partial)
    );
  }

  async read(id: string): Promise<TrackContent> {
    const track = this.#tracks.get(id) ?? [...this.#fromPage, ...this.#drawn].find((other) => other.id === id);
    if (!track?.read) throw new Failure('gone');
    return track.read();
  }

  report(): TrackList {
    return {
      ...this.#status,
      tracks: [...this.#tracks.values(), ...this.#fromPage, ...this.#drawn].map(({ read: _, ...info }) => info),
    };
  }
}
