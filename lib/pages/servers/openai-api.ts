import { Failure } from '@/lib/core/util/failure';
import { dig, listOf } from '@/lib/core/util/untrusted';
import type { Server } from '@/lib/storage/servers';
import { type CallOptions, callServer } from './call';
import { apiKeyOf, openAiUrl } from './server-url';

export function bearerOf(server: Server): string {
  return apiKeyOf(server) && `Bearer ${apiKeyOf(server)}`;
}

/** Tests the key and the model by requesting the list of models, which costs nothing. Returns the models' ids. */
export async function checkModel(server: Server, model: string, callOptions: CallOptions): Promise<string[]> {
  const response = await callServer({ url: openAiUrl(server, 'models'), authorization: bearerOf(server) }, callOptions);
  if (!Array.isArray(dig(response, 'data'))) throw new Failure('malformedAnswer');
  const ids = listOf(dig(response, 'data')).map((entry) => String(dig(entry, 'id')));
  const isListed = ids.some((id) => id === model || id === `${model}:latest`);
  if (model && ids.length > 0 && !isListed) throw new Failure('modelNotListed', ids.slice(0, 8).join(', '));
  return ids;
}
