import { expect, test } from 'vitest';
import { apiKeyOf, openAiUrl, serverUrl } from '@/lib/pages/servers/server-url';
import { serverAt } from '@/test/unit/pages/support';

test.each([
  ['localhost:8080', 'http://localhost:8080/v1/models'],
  [' 192.168.1.4:8000/ ', 'http://192.168.1.4:8000/v1/models'],
  ['api.openai.com', 'https://api.openai.com/v1/models'],
  ['https://host.test/openai/v1/', 'https://host.test/openai/v1/models'],
  ['https://host.test/v1/audio/transcriptions', 'https://host.test/v1/models'],
  ['https://host.test/chat/completions', 'https://host.test/models'],
])('the typed URL %s leads to %s', (typed, models) => {
  expect(openAiUrl(serverAt(typed), 'models').href).toBe(models);
});

test.each(['', 'two words', 'ftp://host.test', 'javascript:alert(1)', 'https://me:pw@host.test'])(
  '%j is not a server URL',
  (typed) => expect(serverUrl(typed)).toBeUndefined(),
);

test('a key goes only to the origin that it was given for', () => {
  const keyAt = (url) => apiKeyOf(serverAt(url, { key: ' k ', keyOrigin: 'https://host.test' }));
  expect(['host.test/v1', 'http://host.test', 'host.test:444', 'host.test.other.test'].map(keyAt)).toEqual([
    'k',
    '',
    '',
    '',
  ]);
});
