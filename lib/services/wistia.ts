import { shortLanguage } from '@/lib/core/util/languages';
import { dig, labelOf, listOf } from '@/lib/core/util/untrusted';
import { SERVICES } from './catalog';
import { type CaptionSource, lastSegment, trackAt, withQuery } from './service';

export const wistia: CaptionSource = {
  ...SERVICES.wistia,
  async list(embed, { json }) {
    const id = lastSegment(embed);
    const media = await json(new URL(`/embed/medias/${id}.json`, embed));
    return listOf(dig(media, 'media', 'captions')).flatMap((entry) => {
      const language = labelOf(dig(entry, 'language'));
      return trackAt(withQuery(`/embed/captions/${id}.vtt`, embed, { language }).href, embed, {
        language: shortLanguage(language),
      });
    });
  },
};
