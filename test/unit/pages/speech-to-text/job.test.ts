import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { applyEdits } from '@/lib/core/editing/history';
import { ENGINES } from '@/lib/pages/speech-to-text/engines/engines';
import { GeneratedTrack } from '@/lib/pages/speech-to-text/generated-track';
import { Job } from '@/lib/pages/speech-to-text/job';
import { loadSavedData } from '@/lib/storage/media/saved-data';
import { serveAssemblyAi } from '@/test/doubles/recognisers/assemblyai';
import { hearTones, refusal, serveOpenAi, serveWhisperCpp } from '@/test/doubles/recognisers/openai';
import { Refused } from '@/test/doubles/recognisers/shared';
import { RATE, script, sing, textOf } from '@/test/doubles/recognisers/tones';
import { expectWords, sum } from '@/test/harness/generating';
import { audioOf, blocksOf, serverAt, useServer } from '@/test/unit/pages/support';
import { correction, fillDisk, openMediaStore, put } from '@/test/unit/support/storage';

const server = useServer();
const WORDS = script(100);
const SAMPLES = sing(WORDS, 100);
const stored = async () => (await loadSavedData('media')).saved.transcripts[0];
const NOW = { headers: { 'Retry-After': '0' } };

/** Each run has a new `MediaStore`, as a panel that was opened again has. */
async function run({ engine = 'openai', audio = audioOf(SAMPLES), position = 0, stop, mediaStore, ...settings } = {}) {
  const track = new GeneratedTrack(mediaStore ?? (await openMediaStore()), 'media', 'Generated', '');
  const options = {
    engine: ENGINES.find(({ name }) => name === engine),
    server: serverAt(server.base, settings),
    audio,
    track,
    position,
  };
  await new Job(options, (stop ?? new AbortController()).signal).run();
  return stored();
}

describe('a server like OpenAI’s', () => {
  test('gets each second once, in chunks that are cut at pauses and start at the user’s position', async () => {
    const firsts = [];
    const recognise = (samples) => firsts.push(hearTones(samples)[0].text) && hearTones(samples);
    const api = serveOpenAi(server, server.base, { key: 'secret', recognise });
    const track = await run({ key: 'secret', language: 'en-GB', position: 45.2 });
    expectWords(track.cues, WORDS);
    expect(track).toMatchObject({ generated: true, language: 'en-GB' });
    expect([track.job, track.partial]).toEqual([undefined, undefined]);
    // The position is no known pause, so both sides of it have a margin of two seconds.
    expect(firsts[0]).toBe('w71');
    expect(sum(api.heard)).toBeCloseTo(104, 1);
    expect(api.heard[0]).toBeLessThanOrEqual(30);
    expect(api.forms[0]).toMatchObject({ model: 'whisper-1', language: 'en' });
  });

  test('loses and doubles no word of speech that has no pauses, wherever it starts', async () => {
    const words = script(70, { isBreathless: true });
    const audio = audioOf(sing(words, 70));
    serveOpenAi(server, server.base);
    const mediaStore = await openMediaStore();
    await fc.assert(
      fc.asyncProperty(fc.integer({ min: 0, max: 7000 }), async (position) => {
        const { id, cues } = await run({ audio, mediaStore, position: position / 100 });
        await mediaStore.change('media', [{ store: 'transcripts', id }]);
        expectWords(cues, words);
      }),
      { seed: 8, numRuns: 15 },
    );
  });

  test('whisper.cpp is found at its own path, its parts of words are joined, and uncertain words are marked', async () => {
    const api = serveWhisperCpp(server, server.base);
    const { cues, language } = await run();
    expectWords(cues, WORDS);
    const doubtful = cues.flatMap(({ words }) => words).filter(({ isDoubtful }) => isDoubtful);
    expect(doubtful.map(({ text }) => text)).toEqual(WORDS.filter(({ n }) => n % 7 === 6).map(textOf));
    expect(language).toBe('en');
    expect(api.forms[0].language).toBe('auto');
    expect(server.requestsTo('/v1/')).toHaveLength(1);
  });

  test('silence is not sent, and audio with no speech leaves no track', async () => {
    const api = serveOpenAi(server, server.base);
    await expect(run({ audio: audioOf(new Int16Array(50 * RATE)) })).rejects.toMatchObject({ code: 'noSpeech' });
    expect(api.forms).toEqual([]);
    api.before = () => ({ text: '', segments: [], words: [] });
    await expect(run()).rejects.toMatchObject({ code: 'noSpeech' });
    expect(await stored()).toBeUndefined();
  });

  test('audio that goes on after the length that its file claims is recognised too', async () => {
    serveOpenAi(server, server.base);
    expectWords((await run({ audio: { ...audioOf(SAMPLES), duration: 34 }, position: 33 })).cues, WORDS);
  });

  test('a 429 and a 5xx are tried again', async () => {
    const api = serveOpenAi(server, server.base);
    api.before = (n) => {
      if (n === 2 || n === 3) throw refusal(n === 2 ? 429 : 503, 'Busy', NOW);
    };
    expectWords((await run()).cues, WORDS);
    expect(sum(api.heard)).toBeCloseTo(100, 1);
  });

  test.each([
    ['serverLimits', refusal(429, 'Slow down', NOW)],
    ['serverFailed', refusal(500, 'Oops', NOW)],
    ['noCredit', refusal(429, 'No quota', { code: 'insufficient_quota' })],
    ['wrongKey', refusal(401, 'Revoked')],
    ['emptyAnswer', new Refused(200, '')],
    ['malformedAnswer', new Refused(200, '<html>Sign in</html>')],
    ['malformedAnswer', new Refused(200, '{"text": "cut sh')],
    ['malformedAnswer', new Refused(200, { status: 'fine' })],
    ['malformedAnswer', new Refused(200, { text: 'a', segments: [{ text: 'a', start: 'soon' }] })],
    ['answerLacksTimes', new Refused(200, { text: 'Words alone' })],
  ])('%s stops the job, which later goes on and pays for nothing twice (%#)', async (code, refused) => {
    const api = serveOpenAi(server, server.base);
    api.before = (n) => n > 1 && Promise.reject(refused);
    await expect(run({ key: 'k' })).rejects.toMatchObject({ code });
    const { cues, partial } = await stored();
    expect(partial).toBe(true);
    expectWords(cues, script(api.heard[0]));
    api.before = () => undefined;
    expectWords((await run()).cues, WORDS);
    expect(sum(api.heard)).toBeCloseTo(100, 1);
  });

  test('a refused size is named, and the next try sends shorter chunks', async () => {
    serveOpenAi(server, server.base, { mostBytes: 31 * 2 * RATE });
    await expect(run()).rejects.toMatchObject({ code: 'pieceTooLarge' });
    expectWords((await run()).cues, WORDS);
  });

  test('a job that is cancelled keeps its finished chunks, and the user’s corrections of them', async () => {
    const api = serveOpenAi(server, server.base);
    const stop = new AbortController();
    api.before = (n) => n === 2 && (stop.abort() ?? { text: '' });
    await expect(run({ stop, position: 60 })).rejects.toMatchObject({ name: 'AbortError' });
    const { id, cues } = await stored();
    const mediaStore = await openMediaStore();
    const edit = { kind: 'replace', at: 1, count: 1, cues: [{ ...cues[1], text: 'Mine', words: undefined }] };
    await mediaStore.change('media', [put('originals', { id, cues }), put('corrections', correction([edit], { id }))]);

    const whole = await run({ mediaStore });
    expectWords(whole.cues, WORDS);
    const { originals, corrections } = (await loadSavedData('media')).saved;
    expect(applyEdits(originals[0].cues, corrections[0].edits).map(({ text }) => text)).toEqual(
      whole.cues.map(({ text }) => (text === cues[1].text ? 'Mine' : text)),
    );
  });

  test('a full disk stops the job before more is paid for', async () => {
    const api = serveOpenAi(server, server.base);
    const mediaStore = await openMediaStore();
    const full = fillDisk();
    await expect(run({ mediaStore })).rejects.toMatchObject({ code: 'diskFull' });
    expect(api.heard).toHaveLength(1);
    full.mockRestore();
    expectWords((await run({ mediaStore })).cues, WORDS);
    expect(sum(api.heard)).toBeCloseTo(100, 1);
  });

  test('captured audio keeps its times through pauses, seeks and speeds inside words, and what is played again is not sent again', async () => {
    const api = serveOpenAi(server, server.base);
    const words = script(60);
    async function* listen() {
      yield* blocksOf(SAMPLES, { start: 30.7, end: 60 });
      yield* blocksOf(SAMPLES, { start: 0, end: 10.2 });
      yield 'idle';
      yield* blocksOf(SAMPLES, { start: 10.2, end: 16.7 });
      yield* blocksOf(SAMPLES, { start: 40, end: 55 });
      yield* blocksOf(SAMPLES, { start: 13, end: 60 });
    }
    expectWords((await run({ audio: { kind: 'captured', duration: 60, listen } })).cues, words);
    expect(sum(api.heard)).toBeLessThan(70);

    async function* twiceAsFast() {
      for (const block of blocksOf(SAMPLES, { start: 0, end: 12.2 })) yield { ...block, time: block.time * 2, rate: 2 };
      yield 'idle';
    }
    const mediaStore = await openMediaStore();
    await mediaStore.change('media', [{ store: 'transcripts', id: (await stored()).id }]);
    const { cues } = await run({ mediaStore, audio: { kind: 'captured', duration: 24.4, listen: twiceAsFast } });
    expectWords(
      cues,
      script(12).map((word) => ({ ...word, start: word.start * 2 })),
    );
  });
});

describe('AssemblyAI', () => {
  const settings = { engine: 'assemblyai', key: 'secret' };
  const speakersOf = (cues) => cues.flatMap(({ words, speaker }) => words.map(() => speaker));

  test('returns speakers, who keep their names from chunk to chunk', async () => {
    const api = serveAssemblyAi(server, server.base, 'secret');
    const { cues } = await run({ ...settings, language: 'en-GB', model: 'universal-2' });
    expectWords(cues, WORDS);
    expect(speakersOf(cues)).toEqual(WORDS.map(({ voice }) => (voice === 'loud' ? 'Speaker A' : 'Speaker B')));
    expect(api.orders.length).toBeGreaterThan(2);
    expect(api.orders[0]).toMatchObject({ language_code: 'en_uk', speech_models: ['universal-2'] });
  });

  test('a chunk that it was working on when the job stopped is fetched, and not ordered again', async () => {
    const api = serveAssemblyAi(server, server.base, 'secret');
    const stop = new AbortController();
    api.statusOf = (n) => (n === 2 ? (stop.abort() ?? { status: 'processing' }) : undefined);
    await expect(run({ ...settings, stop })).rejects.toMatchObject({ name: 'AbortError' });
    api.statusOf = vi.fn().mockReturnValueOnce({ status: 'queued' });
    const { cues } = await run(settings);
    expectWords(cues, WORDS);
    expect(new Set(speakersOf(cues)).size).toBe(2);
    expect(api.statusOf.mock.calls).toEqual([[2], [2], [3]]);
  });

  test('a wrong key, a failed order and an unusable result are named, and the order is made anew', async () => {
    const api = serveAssemblyAi(server, server.base, 'secret');
    await expect(run({ ...settings, key: 'other' })).rejects.toMatchObject({ code: 'wrongKey' });
    api.statusOf = (n) => (n === 1 ? { status: 'error', error: 'Transcoding failed.' } : undefined);
    await expect(run(settings)).rejects.toMatchObject({ code: 'serverRefused', detail: 'Transcoding failed.' });
    api.statusOf = (n) => (n === 2 ? { status: 'completed', text: 'hello', words: null } : undefined);
    await expect(run(settings)).rejects.toMatchObject({ code: 'answerLacksTimes' });
    expectWords((await run(settings)).cues, WORDS);
  });
});
