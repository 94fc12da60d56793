import { expect, test } from 'vitest';
import type { FoundTrack } from '@/lib/core/tracks/track';
import { panopto } from '@/lib/services/panopto';
import { panopto as standIn } from '@/test/doubles/services/panopto';
import { StandInServer } from './stand-in';

function list(settings: object): Promise<FoundTrack[]> {
  const server = new StandInServer();
  standIn.serve(server, settings);
  return panopto.listTracks(new URL(standIn.src), server);
}

test.each([false, true])('the languages are listed when "the server is old" is %s', async (isOld) => {
  expect(await list({ isOld })).toMatchObject([
    { id: 'language 0', language: 'en-US' },
    { id: 'language 4', language: 'de-DE' },
  ]);
});

test('a caption lasts for its own duration, or else until the next', async () => {
  const cues = [
    [0, 1, 'One'],
    [2, 3, 'Two'],
    [20, 22, 'Three'],
  ];
  const [track] = await list({ isOld: true, tracks: [{ number: 0, cues }] });
  expect((await track.read()).cues.map(({ end }) => end)).toEqual([2, 3, 22]);
});

test.each([null, -1])('captions whose language is %s are read, and are not called English', async (number) => {
  const [track] = await list({ isOld: true, tracks: [{ number, cues: [[0, 1, 'Hei']] }] });
  expect(track.language).toBe('');
  expect(await track.read()).toMatchObject({ cues: [{ text: 'Hei' }] });
});
