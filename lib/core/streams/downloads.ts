import { Failure } from '@/lib/core/util/failure';
import { LIMITS } from '@/lib/core/util/limits';
import { copyRange, fetchStreamResource, type StreamResource } from './resource';
import type { StreamTools } from './stream';

/** The downloads for reading one track. Enforces the size limit on their total, and caches what can be reused. */
export class Downloads {
  readonly #tools: StreamTools;
  readonly #inits = new Map<StreamResource, Promise<Uint8Array>>();
  /** The whole files, by URL, that servers sent when a range was requested. */
  readonly #wholeFiles = new Map<string, Uint8Array>();
  #cachedBytes = 0;
  #returnedBytes = 0;

  constructor(tools: StreamTools) {
    this.#tools = tools;
  }

  async get(resource: StreamResource): Promise<Uint8Array> {
    const file = this.#wholeFiles.get(resource.url);
    const bytes = file && resource.range ? copyRange(file, resource.range) : await this.#fetch(resource);
    this.#returnedBytes += bytes.length;
    if (Math.max(this.#returnedBytes, this.#cachedBytes) > LIMITS.transcriptBytes) throw new Failure('tooLarge');
    return bytes;
  }

  /** Like `get`, but fetches only once. This is for a header that many segments share. */
  getOnce(resource: StreamResource): Promise<Uint8Array> {
    const bytes = this.#inits.get(resource) ?? this.get(resource);
    this.#inits.set(resource, bytes);
    return bytes;
  }

  async #fetch(resource: StreamResource): Promise<Uint8Array> {
    const { bytes, whole } = await fetchStreamResource(resource, this.#tools);
    if (whole && !this.#wholeFiles.has(resource.url)) {
      this.#wholeFiles.set(resource.url, whole);
      this.#cachedBytes += whole.length;
    }
    return bytes;
  }
}
