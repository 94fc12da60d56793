/** What the user copies of a moment or a clip. */
import { Failure } from '@/lib/failure';
import { t } from '@/lib/i18n';
import type { Source } from '@/lib/storage/entries';
import { timesOf } from './clip';
import type { Region } from './fragment';
import { linkTo } from './links';
import type { Passage } from './quote';

export interface Shared {
  mediaKey: string;
  source: Source;
  clip: Passage & { region?: Region };
}

export interface Copy {
  text: string;
  /** Says that it was copied, and for whom its link works. */
  phrase: string;
}

export function linkCopy({ mediaKey, source, clip }: Shared): Copy {
  const link = linkTo(mediaKey, source, clip);
  if (!link) throw new Failure('noLink');
  return { text: link.href, phrase: t(`copied.${link.reach}`) };
}

export function quotationCopy({ mediaKey, source, clip }: Shared): Copy {
  const origin = source.title ? t('clips.origin', source.title, timesOf(clip)) : timesOf(clip);
  const lines = [clip.quote && t('clips.quoted', clip.quote), `— ${origin}`, linkTo(mediaKey, source, clip)?.href];
  return { text: lines.filter(Boolean).join('\n'), phrase: t('copied.quotation') };
}
