/** AssemblyAI's REST API: upload the audio, order a transcript, and poll until it is ready. */

import { Failure } from '@/lib/core/util/failure';
import { primaryLanguage } from '@/lib/core/util/languages';
import { wait } from '@/lib/core/util/lifetime';
import { type Fields, fieldsOf, labelOf, stringOf } from '@/lib/core/util/untrusted';
import { type CallOptions, callServer, HttpError, type ServerRequest } from '@/lib/pages/servers/call';
import { apiKeyOf, serverUrl, urlOfServer } from '@/lib/pages/servers/server-url';
import type { Server } from '@/lib/storage/servers';
import type { Engine, SaveTicket } from './engine';

/** The interval between polls. `longest` is the interval of AssemblyAI's own SDK. */
const POLL_MS = { first: 250, longest: 3000 };
const REGIONAL_CODES: Partial<Record<string, string>> = {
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

function requiredString(value: unknown): string {
  if (!stringOf(value)) throw new Failure('malformedAnswer');
  return stringOf(value);
}

async function orderTranscript(server: Server, callOptions: CallOptions, audio: Blob): Promise<string> {
  const uploaded = await call(server, callOptions, 'upload', new Blob([audio], { type: 'application/octet-stream' }));
  const language = server.language.trim().toLowerCase().replace('_', '-');
  const models = server.model
    .split(',')
    .map((model) => model.trim())
    .filter(Boolean);
  // The order is paid for once it is sent, so cancelling must not lose its id.
  callOptions.signal.throwIfAborted();
  const ordered = await call(server, { ...callOptions, isUncancellable: true }, 'transcript', {
    audio_url: requiredString(uploaded.upload_url),
    speaker_labels: true,
    ...(models.length > 0 && { speech_models: models }),
    ...(language
      ? { language_code: REGIONAL_CODES[language] ?? primaryLanguage(language) }
      : { language_detection: true }),
  });
  return requiredString(ordered.id);
}

async function pollTranscript(
  server: Server,
  callOptions: CallOptions,
  id: string,
  saveTicket: SaveTicket,
): Promise<Fields> {
  for (let interval = POLL_MS.first; ; interval = Math.min(POLL_MS.longest, interval * 2)) {
    const transcript = await call(server, callOptions, `transcript/${encodeURIComponent(id)}`);
    if (transcript.status === 'completed') return transcript;
    // Audio with only music or noise is not a failure.
    if (/no spoken audio/i.test(stringOf(transcript.error))) return { text: '' };
    if (transcript.status === 'error') {
      await saveTicket(undefined);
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
  // AssemblyAI accepts hours of audio, but text should appear as the job goes, and each chunk is held in memory.
  maxChunkSeconds: 300,
  identifiesSpeakers: true,
  isSetUp: (server) => serverUrl(server.address) !== undefined && apiKeyOf(server) !== '',

  async test(server, callOptions) {
    if (!Array.isArray((await call(server, callOptions, 'transcript?limit=1')).transcripts))
      throw new Failure('malformedAnswer');
  },

  open: (server, callOptions) => ({
    async recognise(wav, saveTicket) {
      const id = await orderTranscript(server, callOptions, wav);
      await saveTicket(id);
      return pollTranscript(server, callOptions, id, saveTicket);
    },
    collect: (id, saveTicket) =>
      pollTranscript(server, callOptions, id, saveTicket).catch((error) =>
        error instanceof HttpError && [400, 404].includes(error.status) ? undefined : Promise.reject(error),
      ),
  }),
};
