import type { MediaOrigin } from '@/lib/core/clips/media-origin';
import type { Article } from '@/lib/core/export/article';
import { canonicalLanguage } from '@/lib/core/util/languages';
import { t, uiLanguage } from '@/lib/platform/i18n/messages';
import { linkTo } from '@/lib/services/links';
import type { PlayerView } from '@/lib/session/tab/player-view';
import type { TranscriptSession } from '@/lib/session/tracks/transcript-session';

/** The transcript on show, ready to be written out. */
export function articleOf(
  transcript: TranscriptSession,
  player: PlayerView | undefined,
  source: MediaOrigin | undefined,
): Article {
  const reading = transcript.content.value;
  const track = transcript.track.value;
  const origin = [
    track?.translated && t('transcript.translated'),
    (track?.generated || reading?.generated) && t('transcript.generated'),
    track?.partial && t('export.partial'),
  ];
  return {
    title: player?.title || t('views.transcript'),
    language: canonicalLanguage(transcript.language.value) ?? '',
    cues: reading?.cues ?? [],
    inserts: transcript.inserts.value,
    untimed: reading?.untimed ?? false,
    linkTo: (time) => source && linkTo(player?.mediaKey ?? '', source, { start: Math.floor(time) })?.href,
    words: {
      language: uiLanguage(),
      description: t('insert.description'),
      note: t('insert.note'),
      origin: origin.filter(Boolean).join(' '),
    },
  };
}
