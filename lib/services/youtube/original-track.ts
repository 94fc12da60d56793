import { primaryLanguage } from '@/lib/core/util/languages';
import { dig, numberOf } from '@/lib/core/util/untrusted';
import { type CaptionTrack, parseTracks, tracksOfResponse } from './caption-list';

/** The track that YouTube names as the default, or else as the source of its translations. */
function namedTrack(response: unknown, base: string): CaptionTrack | undefined {
  const list = dig(response, 'captions', 'playerCaptionsTracklistRenderer');
  const audioTrack = dig(list, 'audioTracks', numberOf(dig(list, 'defaultAudioTrackIndex')) ?? 0);
  const indices = [dig(audioTrack, 'defaultCaptionTrackIndex'), dig(list, 'defaultTranslationSourceTrackIndices', 0)];
  const entries = indices.map((index) => dig(list, 'captionTracks', numberOf(index) ?? -1));
  return parseTracks(entries, base)[0];
}

/**
 * The best track in the video's own language, if anything shows which that is. The order does not, since the list is
 * alphabetical. Automatic captions do, since they are made from the speech.
 */
export function originalTrack(response: unknown, base: string): CaptionTrack | undefined {
  const tracks = tracksOfResponse(response, base);
  const track = namedTrack(response, base) ?? tracks.find(({ generated }) => generated);
  if (!track?.generated) return track;
  const spoken = primaryLanguage(track.language);
  return tracks.find(({ generated, language }) => !generated && primaryLanguage(language) === spoken) ?? track;
}
