import { expect, test } from 'vitest';
import { words } from '../streams/boxes';
import { Server } from './server';

const join = (...parts: (Buffer | string)[]): Buffer => Buffer.concat(parts.map((part) => Buffer.from(part)));
const synchsafe = (size: number): Buffer => Buffer.from([21, 14, 7, 0].map((shift) => (size >> shift) & 0x7f));
const unsynchronise = (bytes: Buffer): Buffer =>
  Buffer.from([...bytes].flatMap((byte) => (byte === 0xff ? [byte, 0] : byte)));
const frame = (version: number, id: string, body: Buffer, flags = 0): Buffer =>
  join(id, version === 4 ? synchsafe(body.length) : words(body.length), Buffer.of(0, flags), body);
const tag = (version: number, body: Buffer, flags = 0): Server =>
  new Server([join('ID3', Buffer.of(version, 0, flags), synchsafe(body.length), body), 1e6]);
const chapter = (id: string, start: number, ...frames: Buffer[]): Buffer =>
  join(`${id}\0`, words(start, start, 2 ** 32 - 1, 2 ** 32 - 1), ...frames);

const TITLES = [
  join('\0', Buffer.from('Marée', 'latin1')),
  join('\x01', Buffer.from('\ufeffMarée\0', 'utf16le')),
  join('\x02', Buffer.from('Marée', 'utf16le').swap16()),
  join('\x03Marée'),
];

test.each([3, 4])(
  'version %i: reads each encoding, and passes over pictures and unlisted chapters',
  async (version) => {
    const picture = frame(version, 'APIC', Buffer.alloc(500_000));
    const chapters = [...TITLES, TITLES[0]].map((title, index) =>
      frame(version, 'CHAP', chapter(`c${index}`, index * 1000, picture, frame(version, 'TIT2', title))),
    );
    const contents = frame(version, 'CTOC', join('toc\0\x03\x04c0\0c1\0c2\0c3\0'));
    const server = tag(version, join(picture, ...chapters, contents));
    expect((await server.open()).chapters).toEqual([0, 1, 2, 3].map((start) => ({ start, title: 'Marée' })));
    expect(server.sentBytes).toBeLessThan(120_000);
  },
);

test('undoes the unsynchronisation of a tag and of a frame', async () => {
  const body = (version: number): Buffer => chapter('c', 255, frame(version, 'TIT2', TITLES[1]));
  const whole = tag(3, unsynchronise(frame(3, 'CHAP', body(3))), 0x80);
  const single = tag(4, frame(4, 'CHAP', join(synchsafe(body(4).length), unsynchronise(body(4))), 0x03));
  for (const server of [whole, single])
    expect((await server.open()).chapters).toEqual([{ start: 0.255, title: 'Marée' }]);
});

test('makes lines of synchronised syllables', async () => {
  const entries = ['High', ' tide', '\nLow', '\n'].map((text, index) => join(`${text}\0`, words(index * 1000)));
  const server = tag(4, frame(4, 'SYLT', join('\x03eng\x02\x01Words\0', ...entries)));
  expect((await server.open()).tracks).toMatchObject([{ label: 'Words', language: 'en' }]);
  expect(await server.rows()).toEqual([
    [0, 2, 'High tide'],
    [2, 3, 'Low'],
  ]);
});
