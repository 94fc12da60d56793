import { dig, fieldsOf, listOf } from '@/lib/core/util/untrusted';
import { invoke } from '@/lib/players/main-world/invoke';

const arrayOf = (list: unknown): unknown[] => Array.from((list ?? []) as ArrayLike<unknown>);

/**
 * Some tracks' cues exist only in a library's objects. Each such track gets a number by which the bridge queries it.
 */
const numbersByTrack = new WeakMap<object, number>();
const tracksByNumber = new Map<number, WeakRef<object>>();

function numberFor(track: object): number {
  const number = numbersByTrack.get(track) ?? tracksByNumber.size + 1;
  numbersByTrack.set(track, number);
  tracksByNumber.set(number, new WeakRef(track));
  return number;
}

const cuesOf = (track: unknown): unknown[] => arrayOf(dig(track, 'cues') ?? dig(track, 'data'));

/** `extent` changes when the track's cues do, so the bridge can tell when to read them again. */
function describeInMemoryTrack(track: unknown): object {
  const cues = cuesOf(track);
  const extent = `${cues.length} ${dig(cues[0], 'startTime')} ${dig(cues.at(-1), 'endTime')}`;
  return { number: numberFor(fieldsOf(track)), extent };
}

function jwPlayerOf(wrapper: Element): unknown {
  return invoke(window, 'jwplayer', wrapper.id);
}

export const libraryQueries = {
  heldCues: (_: Element, number: number): unknown =>
    cuesOf(tracksByNumber.get(number)?.deref()).map((cue) =>
      ['startTime', 'endTime', 'text'].map((field) => dig(cue, field)),
    ),

  videoJsTracks: (wrapper: Element): unknown =>
    arrayOf(invoke(dig(wrapper, 'player'), 'textTracks'))
      // The bridge reads native tracks directly, in its own world.
      .filter((track) => !(track instanceof TextTrack))
      .map((track) => {
        const { kind, label, language, src, mode } = fieldsOf(track);
        return {
          kind,
          label,
          language,
          source: src,
          isDefault: mode === 'showing',
          ...(!src && describeInMemoryTrack(track)),
        };
      }),

  mediaElementTracks: (wrapper: Element): unknown =>
    listOf(dig(window, 'mejs', 'players', wrapper.id, 'tracks')).map((track) => {
      const { kind, label, srclang, src } = fieldsOf(track);
      return { kind, label, language: srclang, source: src };
    }),

  jwTracks: (wrapper: Element): unknown =>
    listOf(dig(invoke(jwPlayerOf(wrapper), 'getPlaylistItem'), 'tracks')).map((track) => {
      const { kind = 'captions', label, language, file, default: isDefault } = fieldsOf(track);
      return { kind, label, language, source: file, isDefault };
    }),

  jwPlay: (wrapper: Element): void => void invoke(jwPlayerOf(wrapper), 'play'),
};
