import { cuesOf } from '@/test/unit/support/storage';

export const CUES = cuesOf('One');

/** An edit of each kind. */
export const EDITS = [
  { kind: 'replace', at: 0, count: 1, cues: CUES, typing: 'run' },
  { kind: 'rename', from: 'A', to: 'B' },
  { kind: 'retime', timing: { offset: 1, scale: 1 } },
  { kind: 'restore' },
];
