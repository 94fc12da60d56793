import { withParameters } from '@/lib/core/urls/url-parts';
import type { Service } from './service';

export const bunny: Service = {
  name: 'Bunny Stream',
  embedPattern: /^((iframe|player)\.mediadelivery\.net|video\.bunnycdn\.com)\/(embed|play)\//,
  speaksPlayerJs: true,
  linkToEmbed: (embed, { start }) => withParameters(embed, { t: `${start}s` }),
};
