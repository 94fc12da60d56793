import type { Service } from './service';

export const gumlet: Service = {
  name: 'Gumlet',
  embedPattern: /^play\.gumlet\.io\/embed\//,
  speaksPlayerJs: true,
};
