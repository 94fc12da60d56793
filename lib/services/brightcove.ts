import { withParameters } from '@/lib/core/urls/url-parts';
import type { Service } from './service';

export const brightcove: Service = {
  name: 'Brightcove',
  embedPattern: /^players\.brightcove\.net\/\d+\/[^/]+\/index\.html/,
  linkToEmbed: (embed, { start }) => withParameters(embed, { t: `${start}s` }),
};
