import { expect, test } from 'vitest';
import { originalTrack } from '@/lib/services/youtube/original-track';

const track = (vssId: string): object => ({
  baseUrl: '/api/timedtext',
  vssId,
  languageCode: vssId.split('.')[1],
  kind: vssId.startsWith('a.') ? 'asr' : undefined,
});
const byDefault = (...indices: number[]): object => ({
  audioTracks: indices.map((defaultCaptionTrackIndex) => ({ defaultCaptionTrackIndex })),
});

test.each([
  ['the default track', ['.af', '.en', '.fr'], byDefault(2), '.fr'],
  ['that of the default audio', ['.af', '.en', '.fr'], { ...byDefault(0, 1), defaultAudioTrackIndex: 1 }, '.en'],
  ['the source of translations', ['.af', '.en'], { defaultTranslationSourceTrackIndices: [1] }, '.en'],
  ['written if the default is automatic', ['.af', 'a.en', '.en-GB'], byDefault(1), '.en-GB'],
  ['in the spoken language if the index is wrong', ['.af', '.en-US', 'a.en'], byDefault(9), '.en-US'],
  ['automatic if all else is a translation', ['.af', 'a.en'], {}, 'a.en'],
  ['unknown if nothing shows it', ['.af', '.en'], {}, undefined],
])('the original is %s', (_, ids, fields, id) => {
  const captions = { playerCaptionsTracklistRenderer: { captionTracks: ids.map(track), ...fields } };
  expect(originalTrack({ captions }, 'https://www.youtube.com')?.id).toBe(id);
});
