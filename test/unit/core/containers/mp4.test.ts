import { expect, test, vi } from 'vitest';
import { box, fragment, initSegment, vttSample, words } from '../streams/boxes';
import { FTYP, film, moov, textSample, trak } from './movies';
import { Server } from './server';

/** The samples are in one chunk and last a second each. Their sizes have four bits. */
function movie(samples: Buffer[], extra?: Parameters<typeof trak>[3]): Server {
  const sizes = Buffer.from(`${samples.map(({ length }) => length.toString(16)).join('')}0`, 'hex');
  const tables = [
    box('stts', words(0, 1, samples.length, 1000)),
    box('stsc', words(0, 1, 1, samples.length, 1)),
    box('stz2', words(0, 4, samples.length), sizes),
    box('stco', words(0, 1, FTYP.length + 8)),
  ];
  return new Server([FTYP, box('mdat', ...samples), moov(trak(1, 'sbtl', tables, extra))]);
}

test('reads UTF-16, compact sizes and an extended language', async () => {
  const wide = Buffer.from('\ufeff潮汐', 'utf16le').swap16();
  const server = movie([wide, '', 'Tide'].map(textSample), { mdia: box('elng', words(0), 'zh-Hant\0') });
  expect((await server.open()).tracks[0].language).toBe('zh-Hant');
  expect(await server.rows()).toEqual([
    [0, 1, '潮汐'],
    [2, 3, 'Tide'],
  ]);
});

test('follows an edit list with a pause and a cut', async () => {
  const elst = box('elst', words(0, 3, 5000, 2 ** 32 - 1, 0x10000, 500, 500, 0x10000, 1000, 2000, 0x10000));
  const server = movie(['a', 'b', 'c'].map(textSample), { trak: box('edts', elst) });
  expect(await server.rows()).toEqual([
    [5, 5.5, 'a'],
    [5.5, 6.5, 'c'],
  ]);
});

test('refuses a table that claims four billion samples', async () => {
  const most = 2 ** 32 - 1;
  const tables = [
    box('stts', words(0, 1, most, 1)),
    box('stsc', words(0, 1, 1, most, 1)),
    box('stsz', words(0, 2, most)),
    box('stco', words(0, 1, 0)),
  ];
  await expect(new Server([FTYP, moov(trak(1, 'sbtl', tables))]).rows()).rejects.toMatchObject({ code: 'tooManyCues' });
});

test.each([false, true])(
  'reads little of a file over 4 GB, and reports on the way (size hidden: %s)',
  async (hidesSize) => {
    const { parts, cueCount } = film(1200, 40e6);
    const server = new Server(parts, { hidesSize });
    const [track] = (await server.open()).tracks;
    expect(server.requests).toBeLessThan(8);
    expect(track.wholeFileBytes).toBeUndefined();
    const [onProgress, onOpening] = [vi.fn(), vi.fn()];
    const { cues } = await track.read({ onProgress, onOpening });
    expect(cues).toHaveLength(cueCount);
    expect(server.sentBytes).toBeLessThan(200_000);
    expect(onOpening.mock.calls).toEqual([[cues.slice(0, 16)]]);
    expect(onProgress).toHaveBeenLastCalledWith(1);
  },
);

test('counts the samples that fail, and stops when it is aborted', async () => {
  const server = new Server(film(480, 2e6).parts);
  const [track] = (await server.open()).tracks;
  server.failsAt = ([first]) => first < 100;
  expect(await track.read()).toMatchObject({ cues: { length: 99 }, missing: 1 });
  const controller = new AbortController();
  server.requests = 0;
  const reading = track.read({ signal: controller.signal, onProgress: () => controller.abort() });
  await expect(reading).rejects.toMatchObject({ name: 'AbortError' });
  expect(server.requests).toBeLessThan(8);
});

test('a large file of tiny fragments must be read whole', async () => {
  const fragments = Array.from({ length: 9 }, (_, index) => fragment(index * 1000, [vttSample(1000, `${index}`)]));
  const server = new Server([initSegment('wvtt', 1000), ...fragments, 40e6]);
  expect((await server.open()).tracks[0].wholeFileBytes).toBe(server.size);
  expect(await server.rows()).toHaveLength(9);
});
