/** AssemblyAI's REST API: upload the audio, order a transcript, and ask until it is ready. */

import { Failure } from '@/lib/core/util/failure';
import { primaryLanguage } from '@/lib/core/util/languages';
import { wait } from '@/lib/core/util/lifetime';
import { type Fields, fieldsOf, labelOf, stringOf } from '@/lib/core/util/untrusted';
import { type CallOptions, callServer, HttpError, type ServerRequest } from '@/lib/pages/servers/call';
import { apiKeyOf, serverUrl, urlOfServer } from '@/lib/pages/servers/server-url';
import type { Server } from '@/lib/storage/servers';
import type { Engine, KeepTicket } from './engine';

/** In milliseconds. The longest is that of its own SDK. */
const POLL = { first: 250, longest: 3000 };
const REGIONAL: Partial<Record<string, string>> = {
  'en-us': 'en_us',
  'en-gb': 'en_uk',
  'en-au': 'en_au',
  'de-ch': 'de_ch',
};

async function call(
  server: Server,
  callOptions: CallOptions,
  path: string,
  body?: ServerRequest['body'],
): Promise<Fields> {
  const base = urlOfServer(server);
  const url = new URL(`${base.pathname.replace(/(\/v2)?\/?$/, '')}/v2/${path}`, base.origin);
  return fieldsOf(await callServer({ url, authorization: apiKeyOf(server), body }, callOptions));
}

function needed(value: unknown): string {
  if (!stringOf(value)) throw new Failure('malformedAnswer');
  return stringOf(value);
}

async function order(server: Server, callOptions: CallOptions, audio: Blob): Promise<string> {
  const uploaded = await call(server, callOptions, 'upload', new Blob([audio], { type: 'application/octet-stream' }));
  const language = server.language.trim().toLowerCase().replace('_', '-');
  const models = server.model
    .split(',')
    .map((model) => model.trim())
    .filter(Boolean);
  // Once it is on its way the order is paid for, so a Cancel must not lose its id.
  callOptions.signal.throwIfAborted();
  const ordered = await call(server, { ...callOptions, isBinding: true }, 'transcript', {
    audio_url: needed(uploaded.upload_url),
    speaker_labels: true,
    ...(models.length > 0 && { speech_models: models }),
    ...(language ? { language_code: REGIONAL[language] ?? primaryLanguage(language) } : { language_detection: true }),
  });
  return needed(ordered.id);
}

async function outcomeOf(server: Server, callOptions: CallOptions, id: string, keep: KeepTicket): Promise<Fields> {
  for (let interval = POLL.first; ; interval = Math.min(POLL.longest, interval * 2)) {
    const transcript = await call(server, callOptions, `transcript/${encodeURIComponent(id)}`);
    if (transcript.status === 'completed') return transcript;
    // Music or noise alone is no fault.
    if (/no spoken audio/i.test(stringOf(transcript.error))) return { text: '' };
    if (transcript.status === 'error') {
      await keep(undefined);
      throw new Failure('serverRefused', labelOf(transcript.error));
    }
    if (transcript.status !== 'queued' && transcript.status !== 'processing') throw new Failure('malformedAnswer');
    await wait(interval, callOptions.signal);
  }
}

export const assemblyAi: Engine = {
  name: 'assemblyai',
  label: 'AssemblyAI',
  addressHint: 'addressHint.assemblyai',
  defaults: { address: 'https://api.assemblyai.com' },
  // It takes hours, but the text should come as it goes, and a piece is held in memory.
  maxChunkSeconds: 300,
  tellsSpeakers: true,
  isSetUp: (server) => serverUrl(server.address) !== undefined && apiKeyOf(server) !== '',

  async test(server, callOptions) {
    if (!Array.isArray((await call(server, callOptions, 'transcript?limit=1')).transcripts))
      throw new Failure('malformedAnswer');
  },

  open: (server, callOptions) => ({
    async recognise(wav, keep) {
      const id = await order(server, callOptions, wav);
      await keep(id);
      return outcomeOf(server, callOptions, id, keep);
    },
    collect: (id, keep) =>
      outcomeOf(server, callOptions, id, keep).catch((error) =>
        error instanceof HttpError && [400, 404].includes(error.status) ? undefined : Promise.reject(error),
      ),
  }),
};
