// Makes the extension's icons from demo/icon.svg. Needs ffmpeg with librsvg.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { rasterise } from './ffmpeg';

const SIZES = [16, 24, 32, 48, 64, 96, 128];

const svg = readFileSync(new URL('../../demo/icon.svg', import.meta.url), 'utf8');
for (const size of SIZES) {
  rasterise(svg, size, size, fileURLToPath(new URL(`../../public/icon/${size}.png`, import.meta.url)));
}
