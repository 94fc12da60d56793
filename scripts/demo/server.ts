import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import { createRequire } from 'node:module';
import type { AddressInfo } from 'node:net';
import { basename, dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';

export interface DemoServer {
  url: string;
  close(): Promise<void>;
}

const playerJs = createRequire(import.meta.url).resolve('player.js');

// In dev mode sirv reads the disk on each request, so an edited page needs no restart.
const site = sirv(fileURLToPath(new URL('../../demo', import.meta.url)), { dev: true });
const vendor = sirv(dirname(playerJs), { dev: true });

/** sirv misreads suffix, multiple and `0-0` ranges, and throws on a backward one. */
function isPlainRange(range: string): boolean {
  const [, first, last] = /^bytes=(\d+)-([1-9]\d*)?$/.exec(range) ?? [];
  return first !== undefined && (last === undefined || Number(first) <= Number(last));
}

/** Serves `demo/`, and the installed Player.js library as `/vendor/player.js`. */
export function demoFiles(request: IncomingMessage, response: ServerResponse, notFound?: () => void): void {
  // HTTP lets a server answer any range with the whole file.
  if (!isPlainRange(request.headers.range ?? '')) delete request.headers.range;
  if (request.url?.split('?')[0] === '/vendor/player.js') {
    request.url = `/${basename(playerJs)}`;
    vendor(request, response, notFound);
  } else {
    site(request, response, notFound);
  }
}

/** Starts the demo on a free loopback port. The same port on `127.0.0.1` is its second origin. */
export async function serveDemo(): Promise<DemoServer> {
  const server = createServer(demoFiles).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  return {
    url: `http://localhost:${port}/`,
    async close(): Promise<void> {
      server.close();
      // A paused player holds its connection open for as long as the tab lives.
      server.closeAllConnections();
      await once(server, 'close');
    },
  };
}
