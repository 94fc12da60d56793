/** Any server with OpenAI's transcription API, including whisper.cpp, which serves it at another path. */

import { primaryLanguage } from '@/lib/core/util/languages';
import { callServer, HttpError } from '@/lib/pages/servers/call';
import { bearerOf, checkModel } from '@/lib/pages/servers/openai-api';
import { openAiUrl, serverUrl, urlOfServer } from '@/lib/pages/servers/server-url';
import type { Server } from '@/lib/storage/servers';
import { SAMPLE_RATE, wavOf } from '../wav';
import type { Engine } from './engine';

/** Of OpenAI's models, only this one returns word times. */
const DEFAULT_MODEL = 'whisper-1';
const WHISPER_CPP_PATH = /\/inference\/?$/;

const isNotFound = (error: unknown): boolean => error instanceof HttpError && [404, 405].includes(error.status);

/** For a bare host, returns both OpenAI's path and whisper.cpp's, to be tried in that order. */
function endpointsOf(server: Server): URL[] {
  const url = urlOfServer(server);
  if (WHISPER_CPP_PATH.test(url.pathname)) return [url];
  return [openAiUrl(server, 'audio/transcriptions'), ...(url.pathname === '/' ? [new URL('/inference', url)] : [])];
}

function formOf(audio: Blob, server: Server, isWhisperCpp: boolean): FormData {
  const form = new FormData();
  form.set('file', audio, 'audio.wav');
  form.set('model', server.model.trim() || DEFAULT_MODEL);
  form.set('response_format', 'verbose_json');
  for (const granularity of ['word', 'segment']) form.append('timestamp_granularities[]', granularity);
  // By default, whisper.cpp assumes English and ends segments inside words.
  const language = primaryLanguage(server.language.trim()) || (isWhisperCpp && 'auto');
  if (language) form.set('language', language);
  if (isWhisperCpp) form.set('split_on_word', 'true');
  return form;
}

export const openAi: Engine = {
  name: 'openai',
  label: { message: 'engine.openai' },
  addressHint: 'addressHint.openai',
  defaultModel: DEFAULT_MODEL,
  // OpenAI accepts 25 MB, or 13 minutes. Shorter chunks show text sooner, and lose less when one fails.
  maxChunkSeconds: 120,
  identifiesSpeakers: false,
  isSetUp: ({ address }) => serverUrl(address) !== undefined,

  async test(server, callOptions) {
    try {
      await checkModel(server, server.model.trim(), callOptions);
    } catch (error) {
      if (!isNotFound(error)) throw error;
      // The server has no list of models, so it is tested with a second of silence.
      await this.open(server, callOptions).recognise(wavOf([new Int16Array(SAMPLE_RATE)]), async () => undefined);
    }
  },

  open(server, callOptions) {
    const endpoints = endpointsOf(server);
    const send = async (audio: Blob): Promise<object> => {
      const url = endpoints[0] as URL;
      try {
        const body = formOf(audio, server, WHISPER_CPP_PATH.test(url.pathname));
        return await callServer({ url, authorization: bearerOf(server), body }, callOptions);
      } catch (error) {
        if (!isNotFound(error) || endpoints.length === 1) throw error;
        endpoints.shift();
        // The first error may name a missing model, which is more useful than a second 404.
        return send(audio).catch((second) => Promise.reject(isNotFound(second) ? error : second));
      }
    };
    return { recognise: send };
  },
};
