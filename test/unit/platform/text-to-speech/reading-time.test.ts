import { expect, test } from 'vitest';
import { speakingTime } from '@/lib/platform/text-to-speech/speaking-time';

test('a Japanese character takes longer to say than a letter', () => {
  expect(speakingTime('潮が満ちてくる')).toBeGreaterThan(speakingTime('The tide rises'));
});
