import { expect, test } from 'vitest';
import { clipsAsCsv, clipsAsMarkdown } from '@/lib/pages/clips/export';

const found = (title, clip) => ({
  mediaKey: `https://cdn.test/${title}.mp4`,
  source: { title, page: '' },
  clip: { start: 0, end: 0, title: '', note: '', quote: '', ...clip },
});
const CLIPS = [
  found('Tides', { start: 72, end: 80.5, title: '*Moon*', quote: 'It "pulls".', note: '=1\n# two\n\nthree' }),
  found('Pools', {}),
];

test('clips export as Markdown and CSV, and their text stays text', () => {
  expect(clipsAsMarkdown('Exam', CLIPS).split('\n\n')).toEqual([
    '# Exam',
    '## Tides',
    '### [1:12–1:20](https://cdn.test/Tides.mp4#t=72,80.5) \\*Moon\\*',
    '> It "pulls".',
    '\\=1  \n\\# two',
    'three',
    '## Pools',
    '### [0:00](https://cdn.test/Pools.mp4#t=0)\n',
  ]);
  expect(clipsAsCsv(CLIPS).split('\r\n')).toEqual([
    '\ufeffmedia,start,end,title,note,quote,link',
    '"Tides",72,80.5,"*Moon*","\'=1\n# two\n\nthree","It ""pulls"".","https://cdn.test/Tides.mp4#t=72,80.5"',
    '"Pools",0,,"","","","https://cdn.test/Pools.mp4#t=0"',
    '',
  ]);
});
