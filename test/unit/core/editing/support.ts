import { cueFrom } from '@/lib/core/transcript/cue-text';

export const CUE = cueFrom({ start: 0, end: 4 }, 'The <00:00:01.000><i>tied</i> <00:00:02.000>is <00:00:03.000>out');
export const wordsOf = ({ words }) => words.map(({ start, text }) => `${start} ${text}`);
