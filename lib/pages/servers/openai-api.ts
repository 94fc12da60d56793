import { Failure } from '@/lib/core/util/failure';
import { dig, listOf } from '@/lib/core/util/untrusted';
import type { Server } from '@/lib/storage/servers';
import { type CallOptions, callServer } from './call';
import { apiKeyOf, openAiUrl } from './server-url';

export function bearerOf(server: Server): string {
  return apiKeyOf(server) && `Bearer ${apiKeyOf(server)}`;
}

/** Asks for the list of models, which costs nothing and tries the key. Gives their ids. */
export async function checkModel(server: Server, model: string, callOptions: CallOptions): Promise<string[]> {
  const answer = await callServer({ url: openAiUrl(server, 'models'), authorization: bearerOf(server) }, callOptions);
  if (!Array.isArray(dig(answer, 'data'))) throw new Failure('malformedAnswer');
  const ids = listOf(dig(answer, 'data')).map((entry) => String(dig(entry, 'id')));
  const isListed = ids.some((id) => id === model || id === `${model}:latest`);
  if (model && ids.length > 0 && !isListed) throw new Failure('modelNotListed', ids.slice(0, 8).join(', '));
  return ids;
}
