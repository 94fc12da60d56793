import { withParameters } from '@/lib/core/urls/url-parts';
import type { Service } from '../service';

export const videoNest: Service = {
  name: 'VideoNest',
  embedPattern: /^embed\.videonest\.co\/v\//,
  linkToEmbed: (embed, { start }) => withParameters(embed, { start }),
};
