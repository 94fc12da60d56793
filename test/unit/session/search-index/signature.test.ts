import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fold } from '@/lib/core/transcript/fold';
import { createSearch } from '@/lib/core/transcript/search';
import { SearchIndex } from '@/lib/core/transcript/search-index';
import { atOnce } from '@/lib/core/util/slices';
import { signatureOf, signatureTestFor } from '@/lib/session/search-index/signature';
import { cuesOf } from '@/test/unit/support/storage';

test('a signature never hides a phrase that the text has', () => {
  const text = fc
    .array(fc.constantFrom(...'abÉß 潮の\n-’', '😀', '가', '  '), { maxLength: 30 })
    .map((parts) => parts.join(''));
  fc.assert(
    fc.property(fc.array(text, { minLength: 1, maxLength: 4 }), fc.nat(60), fc.nat(20), (texts, from, length) => {
      const [cues, query] = [cuesOf(...texts), texts.join(' ').slice(from, from + length)];
      fc.pre(createSearch(cues)(query).length > 0);
      expect(signatureTestFor(fold(query).trim())(signatureOf([atOnce(new SearchIndex(cues).build())]))).toBe(true);
    }),
    { seed: 7, numRuns: 1000 },
  );
});
