import { film } from '../unit/core/containers/movies';
import { Server } from '../unit/core/containers/server';
import { target } from './support';

const TWO_HOURS = 7200;
const MAX_SHARE = 0.05;

for (const kilobits of [128, 800, 5000]) {
  const { parts, cueCount } = film(TWO_HOURS, kilobits * 1000);
  const server = new Server(parts);
  const { tracks } = await server.open();
  const opening = `${server.requests} requests and ${Math.round(server.sentBytes / 1000)} kB`;
  console.log(`A two-hour MP4 of ${Math.round(server.size / 1e6)} MB opens with ${opening}`);
  const { cues } = await tracks[0].read();
  if (cues.length !== cueCount) throw new Error('The reader lost cues.');
  const share = server.sentBytes / server.size;
  target(
    `Its ${cueCount} cues take ${(share * 100).toFixed(2)} % of its bytes, in ${server.requests} requests`,
    share < MAX_SHARE,
  );
}
