import { chapterTracks } from '@/lib/core/tracks/chapters';
import { dig, fieldsOf, labelOf, listOf, numberOf } from '@/lib/core/util/untrusted';
import { SERVICES } from '../catalog';
import { type CaptionSource, lastSegment, trackAt } from '../service';

export const peerTube: CaptionSource = {
  ...SERVICES.peerTube,
  async list(embed, { json }) {
    const ask = (what: string): Promise<unknown> =>
      json(new URL(`/api/v1/videos/${lastSegment(embed)}/${what}`, embed));
    // Older instances have no chapters.
    const [captions, chapters] = await Promise.all([ask('captions'), ask('chapters').catch(() => undefined)]);
    const tracks = listOf(dig(captions, 'data')).flatMap((entry) => {
      const { fileUrl, captionPath, language, automaticallyGenerated: generated } = fieldsOf(entry);
      return trackAt(fileUrl ?? captionPath, embed, {
        language: dig(language, 'id'),
        label: dig(language, 'label'),
        generated,
      });
    });
    const starts = listOf(dig(chapters, 'chapters')).map((chapter) => ({
      start: numberOf(dig(chapter, 'timecode')),
      title: labelOf(dig(chapter, 'title')),
    }));
    return [...tracks, ...chapterTracks('chapters', starts)];
  },
};
