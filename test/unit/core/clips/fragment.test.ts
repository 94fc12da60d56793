import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseFragment, writeFragment } from '@/lib/core/clips/fragment';

// The kinds of form are those of W3C Media Fragments URI 1.0 and of its test cases for user agents.
test.each([
  ['t=10,20', 10, 20],
  ['t=npt:10,20', 10, 20],
  ['t=,20', 0, 20],
  ['t=npt:,121.5', 0, 121.5],
  ['t=10', 10],
  ['t=3.', 3],
  ['t=00:00.', 0],
  ['t=02:00,02:01.5', 120, 121.5],
  ['t=120,0:02:01.5', 120, 121.5],
  ['t=100:00:00', 360_000],
  ['%74=%33', 3],
  ['t=npt%3A3%2C7', 3, 7],
  ['t=7&t=3', 3],
  ['t=3,7&t=foo', 3, 7],
  ['t=foo:7&t=npt:3', 3],
  ['&&=&=tom&jerry=&t=3&t=meow:0#', 3],
  ['%xy&t=3', 3],
  ['t=smpte:00:00:01&t=npt:3', 3],
  ['t=smpte:0:00:03,0:00:07', 3, 7],
  ['t=smpte:0:00:03:15.00,0:00:07', 3.5, 7],
  ['t=smpte-30:0:02:00,0:02:01:15', 120, 121.5],
  ['t=smpte-25:,0:02:01:12.50', 0, 121.5],
  ['t=smpte-30-drop:0:00:59:29,0:01:00:02', 1799 * (1.001 / 30), 1800 * (1.001 / 30)],
  ['t=smpte-30-drop:0:01:00,0:10:00:00', 1800 * (1.001 / 30), 17_982 * (1.001 / 30)],
  ['t=smpte-30-drop:1:00:00:00', 107_892 * (1.001 / 30)],
])('#%s is from %d', (hash, start, end = undefined) => {
  expect(parseFragment(`#${hash}`)).toEqual({ start: expect.closeTo(start, 6), end: end && expect.closeTo(end, 6) });
});

test.each([
  ...['', ',', '3,', '3,3', '7,3', ',0', '3,7,', '3,7,9', '-1,3', '+3', '3-7', "'3'", 'banana', '3,banana', 'banana,7'],
  ...['.', '.5', '0s', '1m12s', '1e-1', '0x10', 'npt:', 'NPT:3', '3 ', '10%26', '3%0A', '٣', '9'.repeat(400)],
  ...['3:7', '1:12', '0:0:0', '0:00:60', '0:60:00', '60:00', '0:000:000', '00:100', '0:00:10e-1', 'npt:3,npt:7'],
  ...['smpte:3', 'smpte:00:03', 'smpte:0:00:03.5', 'smpte:0:00:03:30', 'smpte-25:0:00:03:25', 'smpte:0:00:03:1'],
  ...['smpte-24:0:00:03', 'smpte-30-drop:0:01:00:00', 'smpte-30-drop:0:01:00:01', 'smpte:0:00:07,0:00:03'],
  ...['constructor:3', 'clock:2009-07-26T11:19:01Z'],
])('#t=%s is ignored', (value) => {
  expect(parseFragment(`#t=${value}`)).toBeUndefined();
});

test.each(['', 'T=3', 't%3D3', 't', 'tt=3', '/lesson?t=3', 'XYWH=1,1,1,1'])('#%s is no media fragment', (hash) => {
  expect(parseFragment(`#${hash}`)).toBeUndefined();
});

test.each([
  ['160,120,320,240', ['pixel', 160, 120, 320, 240]],
  ['pixel:0,0,1,1', ['pixel', 0, 0, 1, 1]],
  ['percent:25,25,50,50', ['percent', 25, 25, 50, 50]],
  ['percent:50,50,80,80', ['percent', 50, 50, 80, 80]],
  ['1,1,1,1&xywh=2,2,2,2&xywh=3,3,0,0', ['pixel', 2, 2, 2, 2]],
  ...['1,1,0,1', '1,1,1,0', '-1,1,1,1', '1,1,1', '1,1,1,1,1', '1.5,1,1,1', 'percent:100,0,1,1', 'em:1,1,1,1', ''].map(
    (value) => [value, undefined],
  ),
])('#xywh=%s is %j', (value, region) => {
  const fragment = parseFragment(`#t=1&xywh=${value}`);
  expect([fragment.start, fragment.region && Object.values(fragment.region)]).toEqual([1, region]);
});

const SEEDED = { seed: 7, numRuns: 1000 };
const milliseconds = fc.nat(360_000_000);
const fragments = fc.record(
  {
    times: fc.tuple(milliseconds, fc.option(fc.integer({ min: 1, max: 10_000_000 }), { nil: undefined })),
    region: fc.record({
      unit: fc.constantFrom('pixel', 'percent'),
      x: fc.nat(99),
      y: fc.nat(99),
      width: fc.integer({ min: 1, max: 4000 }),
      height: fc.integer({ min: 1, max: 4000 }),
    }),
  },
  { requiredKeys: ['times'] },
);
const fragmentOf = ({ times: [start, length], region }) => ({
  start: start / 1000,
  end: length && (start + length) / 1000,
  region: region && { ...region },
});

test('what is written reads back, also percent-encoded and among rubbish', () => {
  const encoded = (text) => text.replace(/[^&=]/g, (char) => `%${char.charCodeAt(0).toString(16)}`);
  const rubbish = fc.stringMatching(/^[a-s%=&,:0-9]*$/);
  fc.assert(
    fc.property(fragments.map(fragmentOf), rubbish, (fragment, noise) => {
      const text = writeFragment(fragment);
      for (const hash of [text, encoded(text), `${noise}&${text}&t=&xywh=`])
        expect(parseFragment(hash)).toEqual(fragment);
    }),
    SEEDED,
  );
});

test('whatever is read from any text is a range that runs forwards', () => {
  const token = fc.constantFrom(
    't=',
    'npt:',
    'smpte:',
    'smpte-30-drop:',
    ',',
    ':',
    '.',
    '&',
    '%',
    '0',
    '00',
    '07',
    '59',
    '60',
  );
  fc.assert(
    fc.property(fc.array(token, { maxLength: 12 }), (tokens) => {
      const { start = 0, end = Infinity } = parseFragment(`#t=${tokens.join('')}`) ?? {};
      expect(start >= 0 && start < end).toBe(true);
    }),
    { ...SEEDED, numRuns: 5000 },
  );
});

test('each frame of drop-frame time has one time code', () => {
  const pad = (number) => String(number).padStart(2, '0');
  const times = Array.from({ length: 11 * 60 * 30 }, (_, n) => [Math.floor(n / 1800), Math.floor(n / 30) % 60, n % 30])
    .map((parts) => parseFragment(`t=smpte-30-drop:0:${parts.map(pad).join(':')}`)?.start)
    .filter((time) => time !== undefined);
  expect(times.map((time) => Math.round((time * 30) / 1.001))).toEqual(times.map((_, frame) => frame));
});
