import type { VNode } from 'preact';
import type { Clip } from '@/lib/core/clips/clip';
import { clipName, isBookmark } from '@/lib/core/clips/clip';
import { spokenTime } from '@/lib/core/timeline/format-time';
import { t, uiLanguage } from '@/lib/platform/i18n/messages';

export function spokenTimesOf(clip: Clip): string {
  const start = spokenTime(clip.start, uiLanguage());
  const end = spokenTime(clip.end, uiLanguage());
  return isBookmark(clip) ? start : t('clips.fromTo', start, end);
}

/** A clip's quotation and note. A text that already serves as the clip's name is left out. */
export function ClipTexts({ clip, isWhole }: { clip: Clip; isWhole: boolean }): VNode {
  const name = clipName(clip);
  return (
    <div class={isWhole ? 'clip-texts' : 'clip-texts short'}>
      {clip.quote && clip.quote !== name && <blockquote dir="auto">{clip.quote}</blockquote>}
      {clip.note && clip.note !== name && <p dir="auto">{clip.note}</p>}
    </div>
  );
}
