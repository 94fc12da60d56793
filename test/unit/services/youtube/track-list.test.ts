import { expect, onTestFinished, test, vi } from 'vitest';
import { pickTrack } from '@/lib/core/tracks/pick-track';
import { listTracks } from '@/lib/services/youtube/track-list';

vi.mock('@/lib/players/main-world/client', () => ({ queryMainWorld: () => undefined }));

test('with no captions in the user’s language, the default track is shown and not the first', () => {
  vi.stubGlobal('location', new URL('https://www.youtube.com/watch'));
  onTestFinished(() => void vi.unstubAllGlobals());
  const playerCaptionsTracklistRenderer = {
    captionTracks: ['af', 'en'].map((languageCode) => ({ baseUrl: '/api/timedtext', languageCode })),
    audioTracks: [{ defaultCaptionTrackIndex: 1 }],
  };
  const tracks = listTracks({}, 'aaaaaaaaaa1', { captions: { playerCaptionsTracklistRenderer } }, 0);
  expect(pickTrack(tracks, ['ja']).id).toBe('aaaaaaaaaa1.en');
});
