import { once } from 'node:events';
import { createServer as createHttpServer } from 'node:http';
import { createServer as createHttpsServer } from 'node:https';
import { generate } from 'selfsigned';
import sirv from 'sirv';
import { demoFiles } from '@/scripts/demo/server';

/** For hunting races: half of all answers are held back by up to this many milliseconds. */
const LAG = Number(process.env.SIDECUE_LAG_MS ?? 0);

const FOLDERS = {
  '/npm/': sirv('node_modules', { dev: true }),
  '/doubles/': sirv('test/doubles', { dev: true }),
  '/fixtures/': sirv('test/fixtures', { dev: true }),
};

export function reply(body, { type = 'text/html', status = 200, headers = {} } = {}) {
  return (_request, response) => {
    response.writeHead(status, { 'Content-Type': `${type}; charset=utf-8`, 'Cache-Control': 'no-store', ...headers });
    response.end(body);
  };
}

export const json = (value, options = {}) => reply(JSON.stringify(value), { type: 'application/json', ...options });

/** Serves media, by ranges where they are asked for. */
export function serveBytes(bytes, type) {
  return (request, response) => {
    const [, from, to] = /(\d+)-(\d+)?/.exec(request.headers.range ?? '') ?? [];
    const [first, last] = [Number(from ?? 0), Math.min(Number(to ?? Infinity), bytes.length - 1)];
    const range = from && { 'Content-Range': `bytes ${first}-${last}/${bytes.length}` };
    response.writeHead(range ? 206 : 200, { 'Content-Type': type, 'Accept-Ranges': 'bytes', ...range });
    response.end(bytes.subarray(first, last + 1));
  };
}

/**
 * One server on loopback stands for every host. Besides what a test routes, each host has the demo's files at its
 * root, npm packages under /npm/, and the stand-ins and fixtures under /doubles/ and /fixtures/.
 */
export class TestServer {
  requests = [];
  #routes = [];
  #servers = [];

  async start() {
    const { cert, private: key } = await generate([{ name: 'commonName', value: 'sidecue.test' }], {
      keyType: 'ec',
      algorithm: 'sha256',
    });
    const handle = (request, response) =>
      LAG
        ? setTimeout(() => this.#handle(request, response), Math.max(0, Math.random() * 2 - 1) * LAG)
        : this.#handle(request, response);
    this.#servers = [createHttpsServer({ cert, key }, handle), createHttpServer(handle)];
    await Promise.all(this.#servers.map((server) => once(server.listen(0, '127.0.0.1'), 'listening')));
    [this.port, this.httpPort] = this.#servers.map((server) => server.address().port);
  }

  /** `address` is a URL without its query, or a pattern for one. The latest route wins. Text is served as HTML. */
  route(address, handler) {
    this.#routes.unshift({ address, handler: typeof handler === 'string' ? reply(handler) : handler });
  }

  /** Holds back the answers of an address that is routed, until the script that this returns has run in a page. */
  holdUntilRun(address) {
    const place = address.split('?')[0];
    const { handler } = this.#routeFor(place);
    const released = new Promise((resolve) => this.route(/\/release$/, (_, response) => resolve(response.end())));
    this.route(place, (...request) => released.then(() => handler(...request)));
    return '<script>fetch("/release")</script>';
  }

  unroute(address) {
    this.#routes = this.#routes.filter((route) => route.address !== address);
  }

  requestsTo(part) {
    return this.requests.filter(({ url }) => url.href.includes(part));
  }

  reset() {
    this.#routes = [];
    this.requests = [];
  }

  stop() {
    for (const server of this.#servers) server.close().closeAllConnections();
  }

  #routeFor(place) {
    return this.#routes.find(({ address }) => (typeof address === 'string' ? address === place : address.test(place)));
  }

  #handle(request, response) {
    const url = new URL(request.url, `${request.socket.encrypted ? 'https' : 'http'}://${request.headers.host}`);
    const place = url.origin + url.pathname;
    this.requests.push({ url, headers: request.headers });
    const route = this.#routeFor(place);
    if (route) return route.handler(request, response, url);
    const prefix = Object.keys(FOLDERS).find((folder) => url.pathname.startsWith(folder));
    if (!prefix) return demoFiles(request, response);
    request.url = request.url.slice(prefix.length - 1);
    return FOLDERS[prefix](request, response);
  }
}
