import { readdirSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cueFrom } from '@/lib/core/transcript/cue-text';
import type { Cue, Markup, Transcript } from '@/lib/core/transcript/model';
import { plainCue } from '@/lib/core/transcript/plain-text';
import { createSearch } from '@/lib/core/transcript/search';
import { writeSrt, writeVtt } from '@/lib/core/transcript/write';
import { Failure } from '@/lib/core/util/failure';
import messages from '@/locales/en.json';
import { FIXTURES, fixture, read } from '@/test/unit/support/transcripts';

fc.configureGlobal({ seed: 20_250, numRuns: 500 });

const SYNTAX =
  '<b>|</b>|<i>|</i>|<ruby>|<rt>|</ruby>|<v A>|<lang de>|<00:01.500>|&amp;|&lt;|&gt;|{\\an8}|{i}|-->|->|--|00:00:01,000|0:02|NOTE|WEBVTT|7|<|>|&| |\n'.split(
    '|',
  );
const text = fc.string({
  unit: fc.oneof({ weight: 3, arbitrary: fc.constantFrom(...SYNTAX) }, fc.string({ unit: 'grapheme', maxLength: 3 })),
  maxLength: 12,
});
const span = fc
  .tuple(fc.oneof(fc.nat(2000), fc.nat(400_000_000)), fc.nat(9000))
  .map(([start, length]) => ({ start: start / 1000, end: (start + length) / 1000 }));

function cuesBy(toCue: typeof cueFrom): fc.Arbitrary<Cue[]> {
  const cue = fc
    .tuple(span, text)
    .map((parts) => toCue(...parts))
    .filter((made) => made !== undefined);
  return fc.array(cue, { minLength: 1, maxLength: 5 }).map((cues) => cues.sort((a, b) => a.start - b.start));
}

const spoken = (node: Markup): string =>
  typeof node === 'string' ? node : node.tag === 'rt' ? '' : node.children.map(spoken).join('');
const essence = ({ start, end, text, speaker }: Cue): Cue => ({ start, end, text, speaker });

test.each([writeVtt, writeSrt])('%o, then reading, keeps any text', (write) => {
  fc.assert(
    fc.property(cuesBy(plainCue), (cues) => {
      const transcript = read(write({ cues }));
      expect(transcript.cues).toEqual(cues);
      expect(transcript.warnings).toEqual([]);
    }),
  );
});

test('styled cues keep their text and speaker through WebVTT, and their markup agrees with their text', () => {
  fc.assert(
    fc.property(cuesBy(cueFrom), (cues) => {
      expect(read(writeVtt({ cues })).cues.map(essence)).toEqual(cues.map(essence));
      for (const cue of cues) expect((cue.markup ?? [cue.text]).map(spoken).join('')).toBe(cue.text);
    }),
  );
});

test('each cue is found by its own text', () => {
  fc.assert(
    fc.property(cuesBy(plainCue), (cues) => {
      const search = createSearch(cues);
      for (const cue of cues.filter(({ text }) => /[a-z]/i.test(text))) expect(search(cue.text)).not.toEqual([]);
    }),
  );
});

test('Sidecue’s own JSON keeps any text and speaker', () => {
  fc.assert(
    fc.property(cuesBy(cueFrom), (cues) => {
      expect(read(JSON.stringify({ cues })).cues.map(essence)).toEqual(cues.map(essence));
    }),
  );
});

const NAMES = readdirSync(FIXTURES).filter((name) => name.includes('.'));

const damagedFixture = fc
  .tuple(
    fc.constantFrom(...NAMES.map(fixture)),
    fc.noBias(fc.nat(10_000)),
    fc.nat(20),
    fc.oneof(
      fc.uint8Array({ maxLength: 4 }),
      text.map((inserted) => Buffer.from(inserted)),
    ),
  )
  .map(([bytes, position, removed, inserted]) => {
    const at = position % bytes.length;
    return Buffer.concat([bytes.subarray(0, at), inserted, bytes.subarray(at + removed)]);
  });

/** Damaged bytes seldom get past the JSON parser, so these stay valid and have one value replaced. */
const reshapedFixture = fc
  .tuple(
    fc.constantFrom(...NAMES.filter((name) => name.includes('.json')).map((name) => fixture(name).toString())),
    fc.noBias(fc.nat(10_000)),
    fc.oneof(fc.jsonValue({ maxDepth: 2 }), fc.constantFrom(null, -1, 0, 1e300, '', [], {}, [null], undefined)),
  )
  .map(([source, position, replacement]) => {
    let count = 0;
    const document = JSON.parse(source, (_key, value) => {
      count++;
      return value;
    });
    let countdown = position % count;
    return Buffer.from(JSON.stringify(document, (_key, value) => (countdown-- === 0 ? replacement : value)) ?? '');
  });

function checkWords({ text, words = [] }: Cue): void {
  let from = 0;
  for (const word of words) {
    expect(text.slice(from)).toContain(word.text);
    expect(Number.isFinite(word.start + word.end)).toBe(true);
    from = text.indexOf(word.text, from) + word.text.length;
  }
}

test.each([
  ['any bytes', fc.uint8Array({ maxLength: 200 }), 200],
  ['damaged files', damagedFixture, 1500],
  ['documents of another shape', reshapedFixture, 1000],
])('%s give a valid transcript or a named failure', (_name, inputs: fc.Arbitrary<Uint8Array>, numRuns) => {
  fc.assert(
    fc.property(inputs, (bytes) => {
      let transcript: Transcript;
      try {
        transcript = read(bytes);
      } catch (error) {
        if (!(error instanceof Failure)) throw error;
        expect(messages.failure).toHaveProperty(error.code);
        return;
      }
      for (const cues of [transcript.cues, transcript.chapters ?? []]) {
        expect(cues).toEqual(cues.toSorted((a, b) => a.start - b.start));
        expect(cues.filter(({ start, end, text }) => !Number.isFinite(start + end) || !text.trim())).toEqual([]);
        cues.forEach(checkWords);
      }
    }),
    { numRuns },
  );
});
