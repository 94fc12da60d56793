import { chapterTracks } from '@/lib/core/tracks/chapters';
import type { FoundTrack } from '@/lib/core/tracks/track';
import { dig, labelOf, listOf } from '@/lib/core/util/untrusted';
import { queryMainWorld } from '@/lib/players/main-world/client';
import type { Player } from '@/lib/players/player';
import { type CaptionTrack, richText, tracksOfResponse } from './caption-list';
import { readCaptions } from './caption-reader';
import { chaptersOfDescription, chaptersOfPlayerBar } from './chapters';
import { originalTrack } from './original-track';

/** Lists every track that a player response offers: captions, their machine translations, and chapters. */
export function listTracks(player: Player, videoId: string, response: unknown, revision: number): FoundTrack[] {
  const defaultId = originalTrack(response, location.href)?.id;
  const toFoundTrack = (track: CaptionTrack, translateTo?: string): FoundTrack => ({
    id: `${videoId}${track.id}`,
    label: track.label,
    language: track.language,
    kind: 'captions',
    generated: track.generated,
    revision,
    read: async () => ({ text: await readCaptions({ player, videoId, track }, translateTo) }),
  });

  const captions = tracksOfResponse(response, location.href);
  const translatable = captions.filter((track) => track.translatable);
  const original =
    translatable.find(({ id }) => id === defaultId) ??
    translatable.find(({ generated }) => !generated) ??
    translatable[0];
  const translations = listOf(
    dig(response, 'captions', 'playerCaptionsTracklistRenderer', 'translationLanguages'),
  ).flatMap((entry) => {
    const language = labelOf(dig(entry, 'languageCode'));
    // Translating a track into its own language damages it.
    if (!original || captions.some((track) => track.language === language)) return [];
    const label = richText(dig(entry, 'languageName'));
    return {
      ...toFoundTrack(original, language),
      id: `${videoId}>${language}`,
      label,
      language,
      translated: true,
      derivedFrom: `${videoId}${original.id}`,
      revision: 0,
    };
  });

  const barChapters = chaptersOfPlayerBar(queryMainWorld(player.element, 'youTubePlayerBar', videoId));
  const chapters =
    barChapters.length > 0 ? barChapters : chaptersOfDescription(dig(response, 'videoDetails', 'shortDescription'));
  return [
    ...captions.map((track) => ({ ...toFoundTrack(track), isDefault: track.id === defaultId })),
    ...chapterTracks(`${videoId}#chapters`, chapters),
    ...translations,
  ];
}
