import type { Article } from '@/lib/core/export/article';
import { canonicalLanguage } from '@/lib/core/util/languages';
import { t, uiLanguage } from '@/lib/platform/i18n/messages';
import { linkTo } from '@/lib/services/links';
import type { Panel } from './panel';

/** The transcript on show, ready to be written out. */
export function articleOf({ transcript, player, clips }: Panel): Article {
  const reading = transcript.content.value;
  const track = transcript.track.value;
  const source = clips.source.value;
  const origin = [
    track?.translated && t('transcript.translated'),
    (track?.generated || reading?.generated) && t('transcript.generated'),
    track?.partial && t('export.partial'),
  ];
  return {
    title: player.value?.title || t('views.transcript'),
    language: canonicalLanguage(transcript.language.value) ?? '',
    cues: reading?.cues ?? [],
    inserts: transcript.inserts.value,
    untimed: reading?.untimed ?? false,
    linkTo: (time) => source && linkTo(player.value?.mediaKey ?? '', source, { start: Math.floor(time) })?.href,
    words: {
      language: uiLanguage(),
      description: t('insert.description'),
      note: t('insert.note'),
      origin: origin.filter(Boolean).join(' '),
    },
  };
}
