import { withParameters } from '@/lib/core/urls/url-parts';
import type { Service } from '../service';

export const youTube: Service = {
  name: 'YouTube',
  embedPattern: /^([^/]+\.)?(youtube|youtube-nocookie|youtubeeducation)\.com\/embed(\/|$)/,
  pagePattern: /^https?:\/\/([\w-]+\.)*(youtube\.com|youtube-nocookie\.com|youtu\.be)\/(watch|embed\/|video\/|[\w-]+$)/,
  linkToId: (id, { start }) => withParameters('https://www.youtube.com/watch', { v: id, t: `${start}s` }),
};
