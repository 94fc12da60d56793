import { lastSegment, withParameters } from '@/lib/core/urls/url-parts';
import { shortLanguage } from '@/lib/core/util/languages';
import { dig, labelOf, listOf } from '@/lib/core/util/untrusted';
import type { Service } from './service';
import { trackAt } from './track-helpers';

export const wistia: Service = {
  name: 'Wistia',
  embedPattern: /^fast\.wistia\.(net|com)\/embed\/iframe\//,
  async listTracks(embed, { fetchJson }) {
    const id = lastSegment(embed);
    const media = await fetchJson(new URL(`/embed/medias/${id}.json`, embed));
    return listOf(dig(media, 'media', 'captions')).flatMap((entry) => {
      const language = labelOf(dig(entry, 'language'));
      return trackAt(withParameters(new URL(`/embed/captions/${id}.vtt`, embed), { language }).href, embed, {
        language: shortLanguage(language),
      });
    });
  },
};

export function wistiaEmbedUrl(wrapper: Element): string | undefined {
  const id = wrapper.getAttribute('media-id') ?? /wistia_async_(\w{10})/.exec(wrapper.className)?.[1];
  return id && `https://fast.wistia.net/embed/iframe/${encodeURIComponent(id)}`;
}
