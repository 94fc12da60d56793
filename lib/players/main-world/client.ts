import { LIMITS } from '@/lib/core/util/limits';
import { parseJson } from '@/lib/core/util/untrusted';
import { sendToBackground } from '@/lib/platform/messaging';
import type { MainWorldQuery } from '@/lib/protocol/main-world';
import { ANSWER_EVENT, QUERY_EVENT } from '@/lib/protocol/main-world';

let loading: Promise<unknown> | undefined;

export function loadMainWorldScript(): Promise<unknown> {
  loading ??= sendToBackground('needMainWorldScript');
  return loading;
}

/** Sends a query about an element to the main-world script. The page can forge the answer, so treat it as untrusted. */
export function queryMainWorld(element: Element, query: MainWorldQuery, ...values: unknown[]): unknown {
  let answer: unknown;
  const onAnswer = (event: Event): void => {
    const { detail } = event as CustomEvent<unknown>;
    if (typeof detail === 'string' && detail.length <= LIMITS.transcriptBytes) answer = parseJson(detail);
  };
  window.addEventListener(ANSWER_EVENT, onAnswer);
  element.dispatchEvent(new CustomEvent(QUERY_EVENT, { composed: true, detail: JSON.stringify([query, values]) }));
  window.removeEventListener(ANSWER_EVENT, onAnswer);
  return answer;
}
