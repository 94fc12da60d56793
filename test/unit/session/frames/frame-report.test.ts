import { expect, test } from 'vitest';
import { reportsOf } from '@/lib/session/frames/frame-report';

test('a frame that the browser does not list finds its parent by its path', () => {
  const paths = { 0: '', 4: '/1', 9: '/1/0' };
  const frames = [{ frameId: 0, parentId: -1 }, { frameId: 4, parentId: 0 }, { frameId: 9 }];
  expect(reportsOf(frames, (id) => ({ info: { path: paths[id] } })).map(({ parentId }) => parentId)).toEqual([
    -1, 0, 4,
  ]);
});
