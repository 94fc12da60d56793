import { expect, test } from 'vitest';
import { ENGINES } from '@/lib/pages/speech-to-text/engines/engines';
import { serveAssemblyAi } from '@/test/doubles/recognisers/assemblyai';
import { serveOpenAi, serveWhisperCpp } from '@/test/doubles/recognisers/openai';
import { callOptions, serverAt, useServer } from '@/test/unit/pages/support';

const server = useServer();

test('a test of the connection tries the key and the model, and sends no audio but silence', async () => {
  const outcome = (engine, more) =>
    ENGINES.find(({ name }) => name === engine)
      .test(serverAt(server.base, more), callOptions({ retries: 0 }))
      .then(
        () => 'works',
        ({ code }) => code,
      );
  const openAi = serveOpenAi(server, server.base, { key: 'k' });
  expect(await outcome('openai', { key: 'k' })).toBe('works');
  expect(await outcome('openai', { key: 'k', model: 'other' })).toBe('modelNotListed');
  expect(await outcome('openai', { key: 'x' })).toBe('wrongKey');
  expect(await outcome('openai', {})).toBe('needsKey');
  expect(openAi.heard).toEqual([]);

  const whisperCpp = serveWhisperCpp(server, server.base);
  expect(await outcome('openai', {})).toBe('works');
  expect(whisperCpp.heard).toEqual([1]);

  const assemblyAi = serveAssemblyAi(server, server.base, 'k');
  expect([await outcome('assemblyai', { key: 'k' }), await outcome('assemblyai', { key: 'x' })]).toEqual([
    'works',
    'wrongKey',
  ]);
  expect(assemblyAi.orders).toEqual([]);

  server.route(/./, 'A web site');
  expect(await outcome('openai', {})).toBe('malformedAnswer');
});
