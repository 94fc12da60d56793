import { dequal } from 'dequal';
import { isManifestUrl } from '@/lib/content/scout/manifest-log';
import { isSpeech } from '@/lib/core/tracks/pick-track';
import type { FoundTrack } from '@/lib/core/tracks/track';
import { idOfFields, trackInfo } from '@/lib/core/tracks/track-fields';
import { namesOtherText } from '@/lib/core/transcript/likeness/names';
import { CueCollector } from './cue-collector';
import { trackOfElement } from './file-track';

/** hls.js sets this empty file as a track's source, and adds the cues by script. */
const PLACEHOLDER = /^data:,WEBVTT$/;

/** A media element's text tracks. No track's mode is changed, since players would take that for the user's choice. */
export class NativeTracks {
  #collected = new WeakMap<TextTrack, { collector: CueCollector; lastExtent: unknown[] }>();

  constructor(private readonly media: HTMLMediaElement) {}

  list(): FoundTrack[] {
    // A blob URL is often revoked once it has loaded, so it is safer to read the cues that the browser holds.
    const isFile = (element: HTMLTrackElement): boolean => {
      const src = element.getAttribute('src')?.trim();
      const isHeld = element.kind === 'metadata' ? /^(blob|data):/ : /^blob:/;
      return (
        !!src && !PLACEHOLDER.test(src) && !isManifestUrl(src) && !(isHeld.test(src) && element.track.cues?.length)
      );
    };
    const elements = [...this.media.querySelectorAll('track')].filter(isFile);
    const files = elements.map(trackOfElement);
    const scripted = Array.from(this.media.textTracks)
      .filter((track) => !elements.some((element) => element.track === track))
      .flatMap((track) => this.#collect(track));
    return [...files, ...scripted].filter((track) => track !== undefined);
  }

  /** Whether a script has created a caption track, but has added no cue to it yet. */
  hasEmptyTracks(): boolean {
    return Array.from(this.media.textTracks).some(
      (track) => /captions|subtitles/.test(track.kind) && this.#collected.get(track)?.collector.size === 0,
    );
  }

  /** Called when the element has moved on to other media. */
  forgetCues(): void {
    this.#collected = new WeakMap();
  }

  #collect(track: TextTrack): FoundTrack[] {
    const entry = this.#collected.get(track) ?? {
      collector: new CueCollector(),
      lastExtent: [],
    };
    this.#collected.set(track, entry);
    const { kind, label, language, cues, mode } = track;
    const info = trackInfo(idOfFields(track), { kind, label, language, isDefault: mode === 'showing' });
    if (!info) return [];
    const extent = [cues?.length, cues?.[0]?.startTime, cues?.[cues.length - 1]?.endTime];
    if (cues && !dequal(extent, entry.lastExtent)) {
      for (const cue of Array.from(cues)) {
        entry.collector.add({ start: cue.startTime, end: cue.endTime, text: (cue as VTTCue).text ?? '' });
      }
    }
    entry.lastExtent = extent;
    const { collector } = entry;
    if (collector.size === 0) return [];
    const found: FoundTrack = {
      ...info,
      partial: this.media.currentSrc.startsWith('blob:') || !Number.isFinite(this.media.duration),
      revision: collector.size,
      read: () => ({ cues: collector.list() }),
    };
    if (kind !== 'metadata') return [{ ...found, sample: isSpeech(info) ? collector.sample : undefined }];
    if (namesOtherText(label) || !collector.readsAsSpeech()) return [found];
    // The label of such a track is the player's name for it, and not one for viewers.
    return [
      found,
      { ...found, id: `${info.id} speech`, kind: 'subtitles', label: language && label, sample: collector.sample },
    ];
  }
}
