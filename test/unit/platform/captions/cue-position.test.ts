import { expect, test } from 'vitest';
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
