import { useLayoutEffect, useMemo, useReducer } from 'preact/hooks';
import { ListWindow } from './list-window';

export function useListWindow(count: number): ListWindow {
  const [, render] = useReducer<number, void>((renders) => renders + 1, 0);
  const list = useMemo(() => new ListWindow(render), []);
  list.count = count;
  useLayoutEffect(() => list.settle());
  return list;
}
