import { Failure } from '@/lib/core/util/failure';
import { LIMITS } from '@/lib/core/util/limits';
import { cut, fetchStreamResource, type StreamResource } from './resource';
import type { StreamTools } from './stream';

/** What one reading of a track fetches: held to the size limit, and not fetched again where it can be kept. */
export class Downloads {
  readonly #tools: StreamTools;
  readonly #inits = new Map<StreamResource, Promise<Uint8Array>>();
  /** Files that came whole when a range was asked for. */
  readonly #files = new Map<string, Uint8Array>();
  #keptBytes = 0;
  #givenBytes = 0;

  constructor(tools: StreamTools) {
    this.#tools = tools;
  }

  async get(resource: StreamResource): Promise<Uint8Array> {
    const file = this.#files.get(resource.url);
    const bytes = file && resource.range ? cut(file, resource.range) : await this.#fetch(resource);
    this.#givenBytes += bytes.length;
    if (Math.max(this.#givenBytes, this.#keptBytes) > LIMITS.transcriptBytes) throw new Failure('tooLarge');
    return bytes;
  }

  /** For a header that many segments share. */
  getOnce(resource: StreamResource): Promise<Uint8Array> {
    const bytes = this.#inits.get(resource) ?? this.get(resource);
    this.#inits.set(resource, bytes);
    return bytes;
  }

  async #fetch(resource: StreamResource): Promise<Uint8Array> {
    const { bytes, whole } = await fetchStreamResource(resource, this.#tools);
    if (whole && !this.#files.has(resource.url)) {
      this.#files.set(resource.url, whole);
      this.#keptBytes += whole.length;
    }
    return bytes;
  }
}
