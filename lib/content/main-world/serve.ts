import type { MainWorldQuery } from '@/lib/protocol/main-world';
import { ANSWER_EVENT, QUERY_EVENT } from '@/lib/protocol/main-world';
import { QUERIES } from './queries';

const RUNNING = Symbol.for('sidecue.pageScript');

function answer(event: Event): void {
  try {
    const [query, values] = JSON.parse((event as CustomEvent<string>).detail) as [MainWorldQuery, unknown[]];
    const ask = QUERIES[query] as (element: unknown, ...values: unknown[]) => unknown;
    const detail = JSON.stringify(ask(event.composedPath()[0], ...values));
    window.dispatchEvent(new CustomEvent(ANSWER_EVENT, { detail }));
  } catch {
    // An error here would reach the page's own error reporting. No answer means "not available".
  }
}

/** Answers the bridge's questions, in place of any page script that an earlier version left behind. */
export function serveQueries(): void {
  const scope = window as { [RUNNING]?: AbortController };
  scope[RUNNING]?.abort();
  scope[RUNNING] = new AbortController();
  window.addEventListener(QUERY_EVENT, answer, { capture: true, signal: scope[RUNNING].signal });
}
