export const WIDTH = 640;
export const HEIGHT = 360;

export const colour = {
  night: '#0c2233',
  deep: '#0b6e6e',
  sea: '#2aa5ad',
  foam: '#a9e3e0',
  land: '#e3d3a8',
  moon: '#eef1f2',
  amber: '#ffc14d',
  white: '#ffffff',
} as const;

interface TextStyle {
  size?: number;
  fill?: string;
  anchor?: 'start' | 'middle' | 'end';
  weight?: 'normal' | 'bold';
}

export function text(x: number, y: number, words: string, style: TextStyle = {}): string {
  const { size = 17, fill = colour.foam, anchor = 'middle', weight = 'normal' } = style;
  return `<text x="${x}" y="${y}" font-size="${size}" font-weight="${weight}" fill="${fill}" text-anchor="${anchor}">${words}</text>`;
}

export function disc(x: number, y: number, radius: number, fill: string, opacity = 1): string {
  return `<circle cx="${x}" cy="${y}" r="${radius}" fill="${fill}" opacity="${opacity}"/>`;
}

export function guide(path: string): string {
  return `<path d="${path}" fill="none" stroke="${colour.foam}" stroke-width="1.5" stroke-dasharray="4 6" opacity=".6"/>`;
}

export function arrow(x: number, y: number, length: number): string {
  const shape = `M${x} ${y - 3}h${length - 12}v-6l12 9l-12 9v-6H${x}z`;
  return `<path d="${shape}" fill="${colour.amber}" stroke="${colour.night}" stroke-width="1.5"/>`;
}

/** Places a drawing made around the origin with a radius of 10. */
function scaled(x: number, y: number, radius: number, ...parts: string[]): string {
  return `<g transform="translate(${x} ${y}) scale(${radius / 10})">${parts.join('')}</g>`;
}

export function moon(x: number, y: number, radius: number): string {
  const crater = '#c5d0d6';
  return scaled(
    x,
    y,
    radius,
    disc(0, 0, 10, colour.moon),
    disc(-3, -3.5, 2.2, crater),
    disc(4, 1, 1.5, crater),
    disc(-1.5, 4.5, 1.2, crater),
  );
}

export function sun(x: number, y: number, radius: number): string {
  return scaled(
    x,
    y,
    radius,
    disc(0, 0, 14, colour.amber, 0.1),
    disc(0, 0, 12, colour.amber, 0.2),
    disc(0, 0, 10, colour.amber),
  );
}

export function earth(x: number, y: number, radius: number): string {
  const continents =
    'M-7-5c2-3 6-4 7-2s-2 2-2 4s-2 2-3 1s-3-1-2-3zM-3 2c2-1 4 0 4 2s-2 5-3 4s-2-4-1-6zM4-6c2 0 4 3 4 5s-1 5-2 4s0-3-2-4s-1-5 0-5z';
  return scaled(x, y, radius, disc(0, 0, 10, colour.deep), `<path d="${continents}" fill="${colour.land}"/>`);
}

export function ocean(x: number, y: number, radiusX: number, radiusY: number): string {
  return `<ellipse cx="${x}" cy="${y}" rx="${radiusX}" ry="${radiusY}" fill="${colour.sea}" stroke="${colour.foam}" stroke-width="1.5"/>`;
}

/** A cosine across the slide as path data, with a crest at `crestX`. */
export function wave(y: number, amplitude: number, period: number, crestX: number): string {
  const points = Array.from({ length: WIDTH / 2 + 1 }, (_, step) => {
    const x = step * 2;
    return `${x} ${(y - amplitude * Math.cos((2 * Math.PI * (x - crestX)) / period)).toFixed(1)}`;
  });
  return `M${points.join('L')}`;
}

export function water(surface: string, fill: string, opacity = 1): string {
  return `<path d="${surface}V${HEIGHT}H0z" fill="${fill}" opacity="${opacity}"/>`;
}

export function canvas(...parts: string[]): string {
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${HEIGHT}" font-family="Liberation Sans, Arial, sans-serif">
<rect width="${WIDTH}" height="${HEIGHT}" fill="${colour.night}"/>${parts.join('')}</svg>`;
}

/** A titled slide. Its foot holds only water, since captions cover it. */
export function slide(title: string, ...parts: string[]): string {
  return canvas(
    water(wave(332, 4, 160, 40), colour.deep, 0.5),
    text(36, 50, title, { size: 26, fill: colour.white, anchor: 'start', weight: 'bold' }),
    ...parts,
  );
}
