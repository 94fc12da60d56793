import { isSpeech } from '@/lib/core/tracks/pick-track';
import type { FoundTrack } from '@/lib/core/tracks/track';
import { idOfFields, trackInfo } from '@/lib/core/tracks/track-fields';
import { dig, fieldsOf, listOf, numberOf, stringOf } from '@/lib/core/util/untrusted';
import { loadMainWorldScript, queryMainWorld } from '@/lib/players/main-world/client';
import type { MainWorldQuery } from '@/lib/protocol/main-world';
import { CueCollector } from './cue-collector';
import { fileTrack, trackOfElement } from './file-track';
import { libraryAround } from './libraries';

const MAX_TRACKS = 300;

/** For each wrapper, keyed by the main-world script's number for the track, which is new for each track object. */
const collectors = new WeakMap<Element, Map<number, { collector: CueCollector; lastExtent: unknown }>>();

/** A track with no file, whose cues exist only in the library's objects. */
function inMemoryTrack(wrapper: Element, entry: unknown, partial: boolean): FoundTrack | undefined {
  const { number, extent, ...fields } = fieldsOf(entry);
  const info = typeof number === 'number' ? trackInfo(idOfFields(fields), fields) : undefined;
  if (typeof number !== 'number' || !info) return undefined;
  const byNumber = collectors.get(wrapper) ?? new Map();
  const collected = byNumber.get(number) ?? { collector: new CueCollector(), lastExtent: undefined };
  byNumber.set(number, collected);
  collectors.set(wrapper, byNumber);
  if (extent !== collected.lastExtent) {
    for (const cue of listOf(queryMainWorld(wrapper, 'heldCues', number))) {
      collected.collector.add({
        start: numberOf(dig(cue, 0)) ?? -1,
        end: numberOf(dig(cue, 1)) ?? -1,
        text: stringOf(dig(cue, 2)),
      });
    }
  }
  collected.lastExtent = extent;
  const { collector } = collected;
  return collector.size > 0
    ? {
        ...info,
        partial,
        sample: isSpeech(info) ? collector.sample : undefined,
        revision: collector.size,
        read: () => ({ cues: collector.list() }),
      }
    : undefined;
}

/** A library's tracks. Each is read from its file if it has one, or else from the cues that the library holds. */
export function libraryTracks(wrapper: Element, query: MainWorldQuery, isStream = false): FoundTrack[] {
  return listOf(queryMainWorld(wrapper, query))
    .slice(0, MAX_TRACKS)
    .flatMap((entry) => {
      const source = dig(entry, 'source');
      const track = source ? fileTrack(source, fieldsOf(entry)) : inMemoryTrack(wrapper, entry, isStream);
      return track ?? [];
    });
}

/** A library that wraps a service's embed may have the page's own tracks for it. */
export function tracksAroundEmbed(frame: Element): FoundTrack[] {
  const around = frame.localName === 'iframe' ? libraryAround(frame) : undefined;
  // A wrapper with several frames in it is a whole lesson, whose tracks may belong to any of its players.
  if (around?.wrapper.querySelectorAll('iframe').length !== 1 || around.wrapper.localName === 'html') return [];
  const { library, wrapper } = around;
  if (library.tracks) void loadMainWorldScript();
  const fromLibrary = library.tracks ? libraryTracks(wrapper, library.tracks) : [];
  return fromLibrary.length > 0
    ? fromLibrary
    : [...wrapper.querySelectorAll('track')].flatMap((element) => trackOfElement(element) ?? []);
}
