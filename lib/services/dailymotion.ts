import { dig, fieldsOf } from '@/lib/core/util/untrusted';
import { SERVICES } from './catalog';
import { type CaptionSource, trackAt } from './service';

export const dailymotion: CaptionSource = {
  ...SERVICES.dailymotion,
  async list(embed, { json }) {
    const id = embed.searchParams.get('video') ?? /^\/embed\/video\/(\w+)/.exec(embed.pathname)?.[1];
    if (!id) return [];
    const url = new URL(`https://www.dailymotion.com/player/metadata/video/${encodeURIComponent(id)}`);
    return Object.entries(fieldsOf(dig(await json(url), 'subtitles', 'data'))).flatMap(([tag, track]) =>
      trackAt(dig(track, 'urls', 0), url, {
        language: tag.replace(/-auto$/, ''),
        label: dig(track, 'label'),
        generated: tag.endsWith('-auto'),
      }),
    );
  },
};
