/** Stand-ins for OpenAI's transcription and chat APIs, and for whisper.cpp's server. */
import { Refused, samplesOf, serveApi } from './shared';
import { hear, RATE, textOf } from './tones';

export const refusal = (status, message, { code = null, headers = {} } = {}) =>
  new Refused(status, { error: { message, type: 'invalid_request_error', param: null, code } }, headers);

const FIELDS = ['file', 'model', 'language', 'prompt', 'response_format', 'temperature', 'timestamp_granularities[]'];

/** Every seventh word is uncertain. */
export const hearTones = (samples) =>
  hear(samples).map((word) => ({ ...word, text: textOf(word), probability: word.n % 7 === 6 ? 0.2 : 0.9 }));

function checkKey(request, key) {
  const given = request.headers.get('authorization')?.replace(/^Bearer /, '');
  if (key && !given) throw refusal(401, 'No API key was provided.');
  if (key && request.headers.get('authorization') !== `Bearer ${key}`)
    throw refusal(401, `Incorrect API key provided: ${given}.`, { code: 'invalid_api_key' });
}

function segmentsOf(words, wordsOf) {
  const sentences = [];
  for (const [at, word] of words.entries()) {
    if (at === 0 || words[at - 1].text.endsWith('.') || word.start - words[at - 1].end > 0.5) sentences.push([]);
    sentences.at(-1).push(word);
  }
  return sentences.map((own, id) => ({
    id,
    start: own[0].start,
    end: own.at(-1).end,
    text: own.map(({ text }) => ` ${text}`).join(''),
    avg_logprob: -0.2,
    no_speech_prob: 0.01,
    words: wordsOf?.(own),
  }));
}

const wholeOf = (samples, words) => ({
  task: 'transcribe',
  language: 'english',
  duration: samples.length / RATE,
  text: words.map(({ text }) => text).join(' '),
});

/**
 * `heard` lists the seconds of each piece that was answered, which is what a service would charge for.
 * `before(n)` runs ahead of the answer to the nth upload: it may wait, throw a refusal or give another answer.
 */
export function serveOpenAi(server, base, { key = '', mostBytes = 26_214_400, recognise = hearTones } = {}) {
  const api = { heard: [], forms: [], before: () => undefined };
  serveApi(server, base, async (request, route) => {
    checkKey(request, key);
    if (route === 'GET /v1/models') return { object: 'list', data: [{ id: 'whisper-1', object: 'model' }] };
    if (route !== 'POST /v1/audio/transcriptions') throw refusal(404, `Invalid URL (${route})`);
    const { file, ...fields } = Object.fromEntries(await request.clone().formData());
    const granularities = (await request.formData()).getAll('timestamp_granularities[]');
    const other = await api.before(api.forms.push(fields));
    if (other) return other;
    const unknown = Object.keys(fields).find((name) => !FIELDS.includes(name));
    if (unknown) throw refusal(400, `Unknown parameter: ${unknown}`);
    if (fields.model !== 'whisper-1') throw refusal(404, 'The model does not exist.', { code: 'model_not_found' });
    if (!/^([a-z]{2})?$/.test(fields.language ?? '')) throw refusal(400, 'Language must be in ISO-639-1 format.');
    if (file.size > mostBytes) throw refusal(413, `Maximum content size limit (${mostBytes}) exceeded`);
    const samples = file.name.endsWith('.wav') && samplesOf(await file.arrayBuffer());
    if (!samples) throw refusal(400, 'Invalid file format.');
    if (samples.length < RATE / 10) throw refusal(400, 'Audio file is too short.', { code: 'audio_too_short' });
    const words = await recognise(samples);
    api.heard.push(samples.length / RATE);
    if (fields.response_format !== 'verbose_json') return { text: wholeOf(samples, words).text };
    return {
      ...wholeOf(samples, words),
      ...((granularities.length === 0 || granularities.includes('segment')) && { segments: segmentsOf(words) }),
      // Its words have neither punctuation nor a confidence.
      ...(granularities.includes('word') && {
        words: words.map(({ text, start, end }) => ({ word: text.replace('.', ''), start, end })),
      }),
    };
  });
  return api;
}

/** It has one endpoint, lists no models, and gives the parts of words as if they were words. */
export function serveWhisperCpp(server, base) {
  const api = { heard: [], forms: [], before: () => undefined };
  const partsOf = ({ text, start, end, probability }) =>
    ` ${text}`.match(/ w|\d+|\.| uh/g).map((word, at, { length }) => ({
      word,
      start: start + ((end - start) * at) / length,
      end: start + ((end - start) * (at + 1)) / length,
      t_dtw: -1,
      probability: word === '.' ? 0.1 : probability,
    }));
  serveApi(server, base, async (request, route) => {
    if (route !== 'POST /inference') throw new Refused(404, `File Not Found (${route.split(' ')[1]})`);
    const { file, ...fields } = Object.fromEntries(await request.formData());
    await api.before(api.forms.push(fields));
    const samples = samplesOf(await file.arrayBuffer());
    if (!samples) throw new Refused(400, 'Invalid request');
    const words = hearTones(samples);
    api.heard.push(samples.length / RATE);
    return { ...wholeOf(samples, words), segments: segmentsOf(words, (own) => own.flatMap(partsOf)) };
  });
  return api;
}

/** `answer` takes the text of the user's message, and gives the model's. */
export function serveChat(server, base, answer, { key = '', knowsSchemas = true } = {}) {
  const api = { asked: [] };
  serveApi(server, base, async (request, route) => {
    checkKey(request, key);
    if (route === 'GET /v1/models') return { object: 'list', data: [{ id: 'tidy-model', object: 'model' }] };
    if (route !== 'POST /v1/chat/completions') throw refusal(404, `Invalid URL (${route})`);
    if (request.headers.get('content-type') !== 'application/json') throw refusal(400, 'The body must be JSON.');
    const { model, messages, response_format: format, ...rest } = await request.json();
    if (model !== 'tidy-model') throw refusal(404, 'The model does not exist.', { code: 'model_not_found' });
    if (Object.keys(rest).length > 0) throw refusal(400, `Unknown parameter: ${Object.keys(rest)}`);
    if (format && !(knowsSchemas && format.json_schema?.name)) throw refusal(400, 'Invalid response_format.');
    api.asked.push(messages);
    const content = await answer(messages.findLast(({ role }) => role === 'user').content);
    const message = { role: 'assistant', content: typeof content === 'string' ? content : JSON.stringify(content) };
    return { object: 'chat.completion', model, choices: [{ index: 0, message, finish_reason: 'stop' }] };
  });
  return api;
}
