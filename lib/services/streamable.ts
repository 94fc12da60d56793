import type { Service } from './service';

export const streamable: Service = {
  name: 'Streamable',
  embedPattern: /^streamable\.com\/e\//,
  speaksPlayerJs: true,
};
