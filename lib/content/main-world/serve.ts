import type { MainWorldQuery } from '@/lib/protocol/main-world';
import { ANSWER_EVENT, QUERY_EVENT } from '@/lib/protocol/main-world';
import { QUERIES } from './queries';

const RUNNING = Symbol.for('sidecue.pageScript');

function answer(event: Event): void {
  try {
    const [query, args] = JSON.parse((event as CustomEvent<string>).detail) as [MainWorldQuery, unknown[]];
    const handler = QUERIES[query] as (element: unknown, ...args: unknown[]) => unknown;
    const detail = JSON.stringify(handler(event.composedPath()[0], ...args));
    window.dispatchEvent(new CustomEvent(ANSWER_EVENT, { detail }));
  } catch {
    // An uncaught error would reach the page's own error reporting. The bridge takes no answer as "not available".
  }
}

/** Answers the bridge's queries, replacing any main-world script that an earlier version left behind. */
export function serveQueries(): void {
  const scope = window as { [RUNNING]?: AbortController };
  scope[RUNNING]?.abort();
  scope[RUNNING] = new AbortController();
  window.addEventListener(QUERY_EVENT, answer, { capture: true, signal: scope[RUNNING].signal });
}
