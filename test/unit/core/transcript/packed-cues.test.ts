import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cueFrom } from '@/lib/core/transcript/cue-text';
import { packCues, unpackCues } from '@/lib/core/transcript/packed-cues';
import { payloads } from './payloads';

const SPAN = { start: 1, end: 3 };

test('packed cues come back as they were', () => {
  const doubtful = { ...SPAN, text: 'a', settings: 'line:0', words: [{ ...SPAN, text: 'a', isDoubtful: true }] };
  fc.assert(
    fc.property(fc.array(payloads), (texts) => {
      const cues = [...texts.flatMap((text) => cueFrom(SPAN, text) ?? []), doubtful, { ...SPAN, text: '', words: [] }];
      expect(unpackCues(structuredClone(packCues(cues)))).toStrictEqual(cues);
    }),
    { seed: 1 },
  );
});
