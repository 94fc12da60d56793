import { withParameters } from '@/lib/core/urls/url-parts';
import { dig, fieldsOf } from '@/lib/core/util/untrusted';
import type { Service } from './service';
import { trackAt } from './track-helpers';

function videoIdIn(embed: URL): string | undefined {
  return embed.searchParams.get('video') ?? /^\/embed\/video\/(\w+)/.exec(embed.pathname)?.[1];
}

export const dailymotion: Service = {
  name: 'Dailymotion',
  embedPattern: /^(geo\.dailymotion\.com\/player|(www\.)?dailymotion\.com\/embed\/)/,
  linkToEmbed(embed, { start }) {
    const video = videoIdIn(embed);
    return video ? withParameters('https://geo.dailymotion.com/player.html', { video, startTime: start }) : undefined;
  },
  async listTracks(embed, { fetchJson }) {
    const id = videoIdIn(embed);
    if (!id) return [];
    const url = new URL(`https://www.dailymotion.com/player/metadata/video/${encodeURIComponent(id)}`);
    return Object.entries(fieldsOf(dig(await fetchJson(url), 'subtitles', 'data'))).flatMap(([tag, track]) =>
      trackAt(dig(track, 'urls', 0), url, {
        language: tag.replace(/-auto$/, ''),
        label: dig(track, 'label'),
        generated: tag.endsWith('-auto'),
      }),
    );
  },
};
