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
    if (!video) return undefined;
    // The player's own URL needs a Player ID and a referrer, so a link must lead to the video's page.
    return withParameters(`https://www.dailymotion.com/video/${encodeURIComponent(video)}`, { start });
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
