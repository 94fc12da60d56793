import { chapterTracks } from '@/lib/core/tracks/chapters';
import { lastSegment } from '@/lib/core/urls/url-parts';
import { dig, fieldsOf, labelOf, listOf, numberOf } from '@/lib/core/util/untrusted';
import type { Service } from '../service';
import { trackAt } from '../track-helpers';

export const vimeo: Service = {
  name: 'Vimeo',
  embedPattern:
    /^(player\.(vimeo\.com|([\w-]+\.)+(videoji\.(hk|cn)|vimeo\.work))\/video\/\d|vimeo\.com\/event\/\d+\/embed)/,
  pagePattern: /^https?:\/\/([\w-]+\.)*vimeo\.com\/(watch|embed\/|video\/|[\w-]+$)/,
  linkToId(id, { start }, embed) {
    // An unlisted video opens only with this hash.
    const hash = /^\w+$/.exec(embed?.searchParams.get('h') ?? '')?.[0];
    return new URL(`https://vimeo.com/${[id, hash].filter(Boolean).join('/')}#t=${start}s`);
  },
  async listTracks(embed, { queryMainWorld, fetchJson }) {
    const id = lastSegment(embed);
    const pageConfig = await queryMainWorld('vimeoConfig');
    // The config in the page describes the first video, even after the player has loaded another.
    const isCurrent = pageConfig && (!/^\d+$/.test(id) || String(dig(pageConfig, 'video', 'id') ?? id) === id);
    const config = isCurrent ? pageConfig : await fetchJson(new URL(`/video/${id}/config${embed.search}`, embed));
    const captions = listOf(dig(config, 'request', 'text_tracks')).flatMap((track) => {
      const { url, lang, label, kind } = fieldsOf(track);
      const [language, privateUseTag] = labelOf(lang).split('-x-');
      return trackAt(url, embed, { language, label, kind, generated: privateUseTag === 'autogen' });
    });
    const chapters = listOf(dig(config, 'embed', 'chapters')).map((chapter) => ({
      start: numberOf(dig(chapter, 'timecode')),
      title: labelOf(dig(chapter, 'title')),
    }));
    return [...captions, ...chapterTracks('chapters', chapters)];
  },
};
