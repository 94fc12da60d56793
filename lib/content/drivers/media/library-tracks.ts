import type { FoundTrack } from '@/lib/core/tracks/track';
import { idOfFields, trackInfo } from '@/lib/core/tracks/track-fields';
import { dig, fieldsOf, listOf, numberOf, stringOf } from '@/lib/core/util/untrusted';
import { loadMainWorldScript, queryMainWorld } from '@/lib/players/main-world/client';
import type { MainWorldQuery } from '@/lib/protocol/main-world';
import { CueCollector } from './cue-collector';
import { fileTrack, trackOfElement } from './file-track';
import { libraryAround } from './libraries';

/** By the page script's number for the track, which is new for each track object. */
const collectors = new WeakMap<Element, Map<number, { collector: CueCollector; seen: unknown }>>();

function heldTrack(wrapper: Element, entry: unknown, partial: boolean): FoundTrack | undefined {
  const { number, extent, ...fields } = fieldsOf(entry);
  const info = typeof number === 'number' ? trackInfo(idOfFields(fields), fields) : undefined;
  if (typeof number !== 'number' || !info) return undefined;
  const known = collectors.get(wrapper) ?? new Map();
  const held = known.get(number) ?? { collector: new CueCollector(), seen: undefined };
  collectors.set(wrapper, known.set(number, held));
  if (extent !== held.seen) {
    for (const cue of listOf(queryMainWorld(wrapper, 'heldCues', number))) {
      held.collector.add({
        start: numberOf(dig(cue, 0)) ?? -1,
        end: numberOf(dig(cue, 1)) ?? -1,
        text: stringOf(dig(cue, 2)),
      });
    }
  }
  held.seen = extent;
  const { collector } = held;
  return collector.size > 0
    ? { ...info, partial, revision: collector.size, read: () => ({ cues: collector.list() }) }
    : undefined;
}

/** The tracks that a library knows of: by their file where they have one, else by the cues that it holds. */
export function libraryTracks(wrapper: Element, query: MainWorldQuery, isStream = false): FoundTrack[] {
  return listOf(queryMainWorld(wrapper, query))
    .slice(0, 300)
    .flatMap(
      (entry) =>
        (dig(entry, 'source')
          ? fileTrack(dig(entry, 'source'), fieldsOf(entry))
          : heldTrack(wrapper, entry, isStream)) ?? [],
    );
}

/** A library that wraps a service's embed may have the page's own tracks for it. */
export function tracksAroundEmbed(frame: Element): FoundTrack[] {
  const around = frame.localName === 'iframe' ? libraryAround(frame) : undefined;
  // A wrapper with several frames in it is a whole lesson, whose tracks may be any player's.
  if (around?.wrapper.querySelectorAll('iframe').length !== 1 || around.wrapper.localName === 'html') return [];
  const { library, wrapper } = around;
  if (library.tracks) void loadMainWorldScript();
  const held = library.tracks ? libraryTracks(wrapper, library.tracks) : [];
  return held.length > 0
    ? held
    : [...wrapper.querySelectorAll('track')].flatMap((element) => trackOfElement(element) ?? []);
}
