/** A stand-in for AssemblyAI's REST API. */
import { hearTones } from './openai';
import { Refused, samplesOf, serveApi } from './shared';
import { RATE } from './tones';

const PARAMETERS = ['audio_url', 'speaker_labels', 'speech_models', 'language_code', 'language_detection'];
const LANGUAGES = ['en', 'en_us', 'en_uk', 'en_au', 'de', 'fr', 'es'];

/** Speakers get their letters in the order in which they are first heard in this audio. */
function resultOf(samples, { speaker_labels: hasSpeakers }) {
  const heard = hearTones(samples);
  const voices = [...new Set(heard.map(({ voice }) => voice))];
  const words = heard.map(({ text, start, end, probability, voice }) => ({
    text,
    start: Math.round(start * 1000),
    end: Math.round(end * 1000),
    confidence: probability,
    speaker: hasSpeakers ? 'AB'[voices.indexOf(voice)] : null,
  }));
  const turns = [];
  for (const word of words) {
    if (turns.at(-1)?.[0].speaker !== word.speaker) turns.push([]);
    turns.at(-1).push(word);
  }
  const textOf = (some) => some.map(({ text }) => text).join(' ');
  const utterances = turns.map((turn) => ({ ...turn[0], end: turn.at(-1).end, text: textOf(turn), words: turn }));
  return {
    status: 'completed',
    language_code: 'en_us',
    audio_duration: Math.ceil(samples.length / RATE),
    text: textOf(words),
    words,
    utterances: hasSpeakers ? utterances : null,
  };
}

/** `orders` are what it would charge for. `statusOf(n)` may give other fields for the nth order than its result. */
export function serveAssemblyAi(server, base, key) {
  const uploads = new Map();
  const api = { orders: [], statusOf: () => undefined };
  serveApi(server, base, async (request, route) => {
    if (request.headers.get('authorization') !== key) throw new Refused(401, { error: 'Invalid API key' });
    if (route === 'GET /v2/transcript') return { page_details: { limit: 1 }, transcripts: [] };
    if (route === 'POST /v2/upload') {
      const isRaw = request.headers.get('content-type') === 'application/octet-stream';
      const samples = isRaw && samplesOf(await request.arrayBuffer());
      if (!samples) throw new Refused(422, 'Upload failed, please try again');
      const address = `https://cdn.assemblyai.com/upload/${uploads.size}`;
      uploads.set(address, samples);
      return { upload_url: address };
    }
    if (route === 'POST /v2/transcript') {
      const order = await request.json();
      const isValid =
        Object.keys(order).every((name) => PARAMETERS.includes(name)) &&
        uploads.has(order.audio_url) &&
        (order.language_detection ? !order.language_code : LANGUAGES.includes(order.language_code ?? 'en_us'));
      if (!isValid) throw new Refused(400, { error: 'Invalid endpoint schema, please refer to documentation.' });
      return { id: `order-${api.orders.push(order)}`, status: 'queued', ...order };
    }
    const number = Number(/^GET \/v2\/transcript\/order-(\d+)$/.exec(route)?.[1]);
    const order = api.orders[number - 1];
    if (!order) throw new Refused(400, { error: 'Transcript lookup error, transcript id not found' });
    return {
      id: `order-${number}`,
      ...order,
      ...(api.statusOf(number) ?? resultOf(uploads.get(order.audio_url), order)),
    };
  });
  return api;
}
