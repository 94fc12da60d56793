import { chapterTracks } from '@/lib/core/tracks/chapters';
import { dig, fieldsOf, labelOf, listOf, numberOf } from '@/lib/core/util/untrusted';
import { SERVICES } from '../catalog';
import { type CaptionSource, lastSegment, trackAt } from '../service';

export const vimeo: CaptionSource = {
  ...SERVICES.vimeo,
  async list(embed, { queryMainWorld, json }) {
    const id = lastSegment(embed);
    const inPage = await queryMainWorld('vimeoConfig');
    // The page's copy describes the first video, also after the player has loaded another.
    const isCurrent = inPage && (!/^\d+$/.test(id) || String(dig(inPage, 'video', 'id') ?? id) === id);
    const config = isCurrent ? inPage : await json(new URL(`/video/${id}/config${embed.search}`, embed));
    const captions = listOf(dig(config, 'request', 'text_tracks')).flatMap((track) => {
      const { url, lang, label, kind } = fieldsOf(track);
      const [language, automatic] = labelOf(lang).split('-x-');
      return trackAt(url, embed, { language, label, kind, generated: automatic === 'autogen' });
    });
    const chapters = listOf(dig(config, 'embed', 'chapters')).map((chapter) => ({
      start: numberOf(dig(chapter, 'timecode')),
      title: labelOf(dig(chapter, 'title')),
    }));
    return [...captions, ...chapterTracks('chapters', chapters)];
  },
};
