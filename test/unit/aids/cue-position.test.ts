import { expect, test } from 'vitest';
import { readTranscript } from '@/lib/core/transcript/read';
import { positionOf } from '@/lib/platform/captions/cue-position';

test.each([
  [undefined, 'ltr', false, { left: '0%', width: '100%', textAlign: 'center' }],
  ['align:start position:10% size:30%', 'ltr', false, { left: '10%', width: '30%', textAlign: 'left' }],
  ['align:start', 'rtl', false, { left: '0%', width: '100%', textAlign: 'right' }],
  ['position:80%', 'ltr', false, { left: '60%', width: '40%' }],
  ['position:80%,line-right size:50%', 'ltr', false, { left: '30%', width: '50%' }],
  ['line:0', 'ltr', true, { top: 'min(0.00em, 80%)' }],
  ['line:-2', 'ltr', true, { bottom: 'min(1.35em, 80%)' }],
  ['line:50%,center', 'ltr', true, { top: '50%', translate: '0 -50%' }],
  ['line:100%', 'ltr', true, { top: '100%', translate: '0 -100%' }],
  ['vertical:rl line:0', 'ltr', true, { writingMode: 'vertical-rl', right: 'min(0.00em, 80%)' }],
  [
    'line:url(x) position:calc(1%) align:constructor size:0%',
    'ltr',
    false,
    { left: '0%', width: '100%', textAlign: 'center' },
  ],
])('the settings %s in %s text', (settings, direction, isPlaced, style) => {
  expect(positionOf(settings, direction)).toMatchObject({ isPlaced, style });
});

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
