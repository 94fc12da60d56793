import { expect, test } from 'vitest';
import { readTranscript } from '@/lib/core/transcript/read';

test.each([
  ['1\n00:00:01,000 --> 00:00:02,000\n{\\an8}Sign\n', 'line:0'],
  ['1\n00:00:01,000 --> 00:00:02,000\n{\\an2}Sign\n', undefined],
  ['Dialogue: 0,0:00:01.00,0:00:02.00,Default,,0,0,0,,{\\b1\\an4}Sign', 'line:50%,center align:left'],
  [
    '[V4+ Styles]\nFormat: Name, Alignment\nStyle: Top,9\n[Events]\nDialogue: 0,0:00:01.00,0:00:02.00,Top,,0,0,0,,Sign',
    'line:0 align:right',
  ],
])('the alignment in %j becomes the settings %s', (text, settings) => {
  const [cue] = readTranscript(new TextEncoder().encode(text)).cues;
  expect([cue.text, cue.settings]).toEqual(['Sign', settings]);
});
