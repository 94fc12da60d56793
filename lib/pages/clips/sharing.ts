/** The text that the user copies to share a moment or a clip. */

import { timesOf } from '@/lib/core/clips/clip';
import type { Region } from '@/lib/core/clips/fragment';
import type { MediaOrigin } from '@/lib/core/clips/media-origin';
import type { Quotation } from '@/lib/core/clips/quote';
import { Failure } from '@/lib/core/util/failure';
import { t } from '@/lib/platform/i18n/messages';
import { linkTo } from '@/lib/services/links';

export interface Shared {
  mediaKey: string;
  source: MediaOrigin;
  clip: Quotation & { region?: Region };
}

export interface Copy {
  text: string;
  /** Announces that the text was copied, and for whom its link works. */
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
