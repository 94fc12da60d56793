import { deflateSync } from 'node:zlib';
import { expect, test, vi } from 'vitest';
import { ID } from '@/lib/core/containers/matroska/ids';
import { words } from '../streams/boxes';
import { rowsOf } from '../streams/site';
import { lengthOf, type Part, Server } from './server';

const idOf = (id: number): Buffer => Buffer.from(id.toString(16), 'hex');
const header = (id: number, size: number): Buffer => Buffer.concat([idOf(id), Buffer.of(8), words(size)]);
const unsized = (id: number): Buffer => Buffer.concat([idOf(id), Buffer.of(0xff)]);

function element(id: number, ...parts: (Buffer | string | number)[]): Buffer {
  const body = Buffer.concat(parts.map((part) => (typeof part === 'number' ? words(part) : Buffer.from(part))));
  return Buffer.concat([header(id, body.length), body]);
}

const entry = (number: number, codec: string, ...more: Buffer[]): Buffer =>
  element(ID.TrackEntry, element(ID.TrackNumber, number), element(ID.CodecID, codec), ...more);
const group = (number: number, text: string | Buffer): Buffer =>
  element(ID.BlockGroup, element(ID.Block, Buffer.of(0x80 + number, 0, 0, 0), text), element(ID.BlockDuration, 500));
const file = (...parts: Part[]): Part[] => [element(ID.EBML), unsized(ID.Segment), ...parts];
const lineOf = (index: number): string => (index === 3 ? 'Long'.repeat(300) : `Line ${index}`);
const ROWS = Array.from({ length: 40 }, (_, index) => [index, index + 0.5, lineOf(index)]);

/** Forty clusters of a megabyte with two text tracks, of which the index lists only the first. */
function film(): Part[] {
  const tracks = element(ID.Tracks, entry(2, 'S_TEXT/UTF8'), entry(3, 'S_TEXT/UTF8'), entry(4, 'S_HDMV/PGS'));
  const seekHead = (id: number, position: number): Buffer =>
    element(ID.SeekHead, element(ID.Seek, element(ID.SeekID, idOf(id)), element(ID.SeekPosition, position)));
  const parts: Part[] = [seekHead(ID.SeekHead, 0), tracks];
  const points = ROWS.map((_, index) => {
    const video = [element(ID.Timestamp, index * 1000), header(ID.SimpleBlock, 1e6), Buffer.of(0x81), 1e6 - 1];
    const positions = [
      element(ID.CueTrack, 2),
      element(ID.CueClusterPosition, lengthOf(parts)),
      element(ID.CueRelativePosition, lengthOf(video)),
      element(ID.CueDuration, 500),
    ];
    const body = [...video, group(2, lineOf(index)), group(3, lineOf(index))];
    parts.push(index % 2 ? unsized(ID.Cluster) : header(ID.Cluster, lengthOf(body)), ...body);
    return element(ID.CuePoint, element(ID.CueTime, index * 1000), element(ID.CueTrackPositions, ...positions));
  });
  const second = seekHead(ID.Cues, lengthOf(parts));
  parts.push(element(ID.Cues, ...points));
  return file(seekHead(ID.SeekHead, lengthOf(parts)), ...parts.slice(1), second);
}

test('fetches only the blocks of a track that the index lists', async () => {
  const server = new Server(film());
  const { tracks } = await server.open();
  expect(tracks.map(({ wholeFileBytes }) => wholeFileBytes)).toEqual([undefined, server.size]);
  expect(rowsOf((await tracks[0].read()).cues)).toEqual(ROWS);
  expect(server.sentBytes).toBeLessThan(60_000);
});

test('goes through the file once for any other track, and resumes after an error', async () => {
  const server = new Server(film(), { hidesSize: true });
  const track = (await server.open()).tracks[1];
  server.failsAt = ([first]) => first > 30e6;
  const onOpening = vi.fn();
  await expect(track.read({ onOpening })).rejects.toMatchObject({ code: 'unreachable' });
  expect(onOpening).toHaveBeenCalledOnce();
  server.failsAt = () => false;
  for (const { cues, missing } of await Promise.all([track.read(), track.read()])) {
    expect([rowsOf(cues), missing]).toEqual([ROWS, 0]);
  }
  expect(server.sentBytes).toBeLessThan(server.size * 1.5);
});

test('restores stripped headers, and finds the next cluster after damage', async () => {
  const compression = element(
    ID.ContentCompression,
    element(ID.ContentCompAlgo, 3),
    element(ID.ContentCompSettings, 'The '),
  );
  const track = entry(1, 'S_TEXT/UTF8', element(ID.ContentEncodings, element(ID.ContentEncoding, compression)));
  const cluster = (time: number, text: string): Buffer =>
    element(ID.Cluster, element(ID.Timestamp, time), group(1, text));
  const parts = file(element(ID.Tracks, track), cluster(0, 'sea'), 30_000, cluster(1000, 'Moon'));
  const { tracks } = await new Server(parts, { hidesSize: true }).open();
  expect(tracks[0].wholeFileBytes).toBe(0);
  expect(await tracks[0].read()).toMatchObject({ cues: [{ text: 'The sea' }, { text: 'The Moon' }], missing: 1 });
});

test('lists the nested and visible chapters of the default edition', async () => {
  const atom = (seconds: number, title: string, ...more: Buffer[]): Buffer =>
    element(
      ID.ChapterAtom,
      element(ID.ChapterTimeStart, seconds * 1e9),
      element(ID.ChapterDisplay, element(ID.ChapString, title)),
      ...more,
    );
  const atoms = [atom(0, 'Part', atom(1, 'Scene')), atom(2, 'Hidden', element(ID.ChapterFlagHidden, 1))];
  const editions = [
    element(ID.EditionEntry, atom(0, 'Other')),
    element(ID.EditionEntry, element(ID.EditionFlagDefault, 1), ...atoms),
  ];
  const { chapters } = await new Server(file(element(ID.Chapters, ...editions))).open();
  expect(chapters).toEqual([
    { start: 0, title: 'Part' },
    { start: 1, title: 'Scene' },
  ]);
});

test('refuses blocks that inflate past the limit, even if each is damaged', async () => {
  const encodings = element(ID.ContentEncodings, element(ID.ContentEncoding, element(ID.ContentCompression)));
  const block = group(1, deflateSync(Buffer.alloc(4e6)).subarray(0, -20));
  const cluster = element(ID.Cluster, ...Array(100).fill(block));
  const server = new Server(file(element(ID.Tracks, entry(1, 'S_TEXT/UTF8', encodings)), cluster));
  await expect(server.rows()).rejects.toMatchObject({ code: 'tooLarge' });
});
