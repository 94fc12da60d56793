import type { FoundTrack } from '@/lib/core/tracks/track';
import { idOfFields, trackInfo } from '@/lib/core/tracks/track-fields';
import { CueCollector } from './cue-collector';
import { trackOfElement } from './file-track';

/** hls.js names this empty file, and adds the cues by script. */
const PLACEHOLDER = /^data:,WEBVTT$/;

/** The tracks that the browser knows of. No track's mode is changed: players take that as the user's choice. */
export class NativeTracks {
  #collected = new WeakMap<TextTrack, { collector: CueCollector; seen: string }>();

  constructor(private readonly media: HTMLMediaElement) {}

  list(): FoundTrack[] {
    // A blob's address is often revoked once it has loaded, so the cues that the browser holds are safer.
    const isFile = ({ src, track }: HTMLTrackElement): boolean =>
      src !== '' && !PLACEHOLDER.test(src) && !(src.startsWith('blob:') && track.cues?.length);
    const elements = [...this.media.querySelectorAll('track')].filter(isFile);
    const files = elements.map(trackOfElement);
    const scripted = Array.from(this.media.textTracks)
      .filter((track) => !elements.some((element) => element.track === track))
      .map((track) => this.#collect(track));
    return [...files, ...scripted].filter((track) => track !== undefined);
  }

  /** Whether a script has made a caption track, and put no cue in it yet. */
  hasEmptyTracks(): boolean {
    return Array.from(this.media.textTracks).some(
      (track) => /captions|subtitles/.test(track.kind) && this.#collected.get(track)?.collector.size === 0,
    );
  }

  /** The element has moved on to other media. */
  forgetCues(): void {
    this.#collected = new WeakMap();
  }

  #collect(track: TextTrack): FoundTrack | undefined {
    const entry = this.#collected.get(track) ?? {
      collector: new CueCollector(),
      seen: '',
    };
    this.#collected.set(track, entry);
    const { kind, label, language, cues, mode } = track;
    const info = trackInfo(idOfFields(track), { kind, label, language, isDefault: mode === 'showing' });
    if (!info) return undefined;
    const extent = `${cues?.length} ${cues?.[0]?.startTime} ${cues?.[cues.length - 1]?.endTime}`;
    if (cues && extent !== entry.seen) {
      for (const cue of Array.from(cues)) {
        entry.collector.add({ start: cue.startTime, end: cue.endTime, text: (cue as VTTCue).text ?? '' });
      }
    }
    entry.seen = extent;
    if (entry.collector.size === 0) return undefined;
    return {
      ...info,
      partial: this.media.currentSrc.startsWith('blob:') || !Number.isFinite(this.media.duration),
      revision: entry.collector.size,
      read: () => ({ cues: entry.collector.list() }),
    };
  }
}
