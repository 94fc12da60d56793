import { expect, test } from 'vitest';
import { pickVoice } from '@/lib/platform/text-to-speech/voices';

test.each([
  ['', 'en-US', 'British'],
  ['Online', 'en', 'Online'],
  ['Online', 'de', 'German'],
  ['', 'ja', 'German'],
])('with the voice “%s” chosen, %s is spoken by %s', (voice, language, name) => {
  const voices = [
    { name: 'Online', lang: 'en-US', localService: false, default: true },
    { name: 'German', lang: 'de-DE', localService: true, default: false },
    { name: 'British', lang: 'en-GB', localService: true, default: false },
  ];
  expect(pickVoice(voices, { voice, language }).name).toBe(name);
});
