import { isBookmark, timesOf } from '@/lib/core/clips/clip';
import { BYTE_ORDER_MARK, csvCell } from '@/lib/core/export/csv';
import { escapeMarkdown, markdownLink } from '@/lib/core/export/markdown-text';
import { roundToThousandths } from '@/lib/core/util/numbers';
import { linkTo } from '@/lib/services/links';
import type { FoundClip } from '@/lib/storage/media/lists';

function hrefOf({ mediaKey, source, clip }: FoundClip): string | undefined {
  return linkTo(mediaKey, source, clip)?.href;
}

/** Lists the clips in the given order, with a heading wherever the media changes. */
export function clipsAsMarkdown(title: string, clips: readonly FoundClip[]): string {
  const isOneMedia = clips.every(({ source }) => source.title === title);
  const blocks = clips.flatMap((found, at) => {
    const { mediaKey, source, clip } = found;
    const isNewMedia = !isOneMedia && mediaKey !== clips[at - 1]?.mediaKey;
    const heading = [markdownLink(timesOf(clip), hrefOf(found)), escapeMarkdown(clip.title)].filter(Boolean).join(' ');
    return [
      isNewMedia && `## ${escapeMarkdown(source.title || source.page)}`,
      `${isOneMedia ? '##' : '###'} ${heading}`,
      clip.quote && `> ${escapeMarkdown(clip.quote)}`,
      ...clip.note.split(/\n\s*\n/).map((paragraph) =>
        paragraph
          .split('\n')
          .map((line) => escapeMarkdown(line.trim()))
          .join('  \n'),
      ),
    ];
  });
  return `${[`# ${escapeMarkdown(title)}`, ...blocks].filter(Boolean).join('\n\n')}\n`;
}

export function clipsAsCsv(clips: readonly FoundClip[]): string {
  const rows = clips.map((found) => {
    const { source, clip } = found;
    const times = [clip.start, isBookmark(clip) ? undefined : clip.end].map((time) => time && roundToThousandths(time));
    const texts = [clip.title, clip.note, clip.quote, hrefOf(found) ?? ''];
    return [csvCell(source.title), ...times, ...texts.map(csvCell)].join(',');
  });
  return `${BYTE_ORDER_MARK}${['media,start,end,title,note,quote,link', ...rows].join('\r\n')}\r\n`;
}
