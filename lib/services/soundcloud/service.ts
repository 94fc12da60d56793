import { clockTime } from '@/lib/core/timeline/format-time';
import { urlOf } from '@/lib/core/util/untrusted';
import type { Service } from '../service';

export const soundCloud: Service = {
  name: 'SoundCloud',
  embedPattern: /^w\.soundcloud\.com\/player/,
  linkToEmbed({ searchParams }, { start }) {
    const track = urlOf(searchParams.get('url'));
    const isTrackPage = track?.hostname === 'soundcloud.com' && !track.pathname.includes('/sets/');
    return isTrackPage ? new URL(`https://soundcloud.com${track.pathname}#t=${clockTime(start)}`) : undefined;
  },
};
