import { withParameters } from '@/lib/core/urls/url-parts';
import type { Service } from '../service';

export const twitch: Service = {
  name: 'Twitch',
  embedPattern: /^player\.twitch\.tv\//,
  linkToEmbed({ searchParams }, { start }) {
    const id = /^v?(\d+)$/.exec(searchParams.get('video') ?? '')?.[1];
    const time = `${Math.floor(start / 3600)}h${Math.floor(start / 60) % 60}m${start % 60}s`;
    return id ? withParameters(`https://www.twitch.tv/videos/${id}`, { t: time }) : undefined;
  },
};
