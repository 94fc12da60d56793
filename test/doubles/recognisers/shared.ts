import { buffer } from 'node:stream/consumers';
import { json } from '../../harness/server';

export class Refused {
  constructor(status, body, headers = {}) {
    Object.assign(this, { status, body, headers });
  }
}

/** Routes an API whose handlers take a standard `Request`, and give JSON or throw a `Refused`. */
export function serveApi(server, base, handle) {
  server.route(new RegExp(`^${base.replaceAll('.', '\\.')}/`), async (incoming, response, url) => {
    const { method, headers } = incoming;
    const body = await buffer(incoming).catch(() => undefined);
    if (!body) return;
    try {
      const request = new Request(url, { method, headers, body: method === 'POST' ? body : undefined });
      json(await handle(request, `${method} ${url.origin.concat(url.pathname).slice(base.length)}`))(
        incoming,
        response,
      );
    } catch (error) {
      if (!(error instanceof Refused)) throw error;
      const { status, headers: more } = error;
      response.writeHead(status, { 'Content-Type': 'application/json', ...more });
      response.end(typeof error.body === 'string' ? error.body : JSON.stringify(error.body));
    }
  });
}

/** Undefined unless it is a whole WAV file of mono 16-bit samples at 16 kHz. */
export function samplesOf(wav) {
  const bytes = Buffer.from(wav);
  const tags = [0, 8, 12, 36].map((at) => bytes.toString('latin1', at, at + 4)).join('');
  if (tags !== 'RIFFWAVEfmt data') return undefined;
  const header = [
    ...[4, 16, 24, 28, 40].map((at) => bytes.readUInt32LE(at)),
    ...[20, 22, 32, 34].map((at) => bytes.readUInt16LE(at)),
  ];
  const isRight = header.join() === [bytes.length - 8, 16, 16_000, 32_000, bytes.length - 44, 1, 1, 2, 16].join();
  return isRight ? new Int16Array(wav.slice(44)) : undefined;
}

/** A promise that a test settles, to hold an answer back. */
export function gate() {
  let open;
  const opened = new Promise((resolve) => {
    open = resolve;
  });
  return Object.assign(opened, { open });
}
