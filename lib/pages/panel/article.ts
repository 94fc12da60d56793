import type { MediaOrigin } from '@/lib/core/clips/media-origin';
import type { Article } from '@/lib/core/export/article';
import { canonicalLanguage } from '@/lib/core/util/languages';
import { t, uiLanguage } from '@/lib/platform/i18n/messages';
import { linkTo } from '@/lib/services/links';
import type { PlayerView } from '@/lib/session/tab/player-view';
import type { TranscriptSession } from '@/lib/session/tracks/transcript-session';

/** The chosen transcript, ready to be exported or copied. */
export function articleOf(
  transcript: TranscriptSession,
  player: PlayerView | undefined,
  source: MediaOrigin | undefined,
): Article {
  const content = transcript.content.value;
  const track = transcript.track.value;
  const originNotes = [
    track?.translated && t('transcript.translated'),
    (track?.generated || content?.generated) && t('transcript.generated'),
    track?.partial && t('export.partial'),
  ];
  return {
    title: player?.title || t('views.transcript'),
    language: canonicalLanguage(transcript.language.value) ?? '',
    cues: content?.cues ?? [],
    inserts: transcript.inserts.value,
    untimed: content?.untimed ?? false,
    linkTo: (time) => source && linkTo(player?.mediaKey ?? '', source, { start: Math.floor(time) })?.href,
    words: {
      language: uiLanguage(),
      description: t('insert.description'),
      note: t('insert.note'),
      origin: originNotes.filter(Boolean).join(' '),
    },
  };
}
