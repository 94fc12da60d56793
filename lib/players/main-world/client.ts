import type { Question } from '@/lib/content/main-world/queries';
import { LIMITS } from '@/lib/core/util/limits';
import { parseJson } from '@/lib/core/util/untrusted';
import { tellBackground } from '@/lib/platform/messaging';
import { ANSWER_EVENT, QUESTION_EVENT } from '@/lib/protocol/main-world';

let loading: Promise<unknown> | undefined;

export function loadPageScript(): Promise<unknown> {
  loading ??= tellBackground('needPageScript');
  return loading;
}

/** Asks about an element in the page's own world. The page can forge the answer, so treat it as untrusted. */
export function askPage(element: Element, question: Question, ...values: unknown[]): unknown {
  let answer: unknown;
  const onAnswer = (event: Event): void => {
    const { detail } = event as CustomEvent<unknown>;
    if (typeof detail === 'string' && detail.length <= LIMITS.transcriptBytes) answer = parseJson(detail);
  };
  window.addEventListener(ANSWER_EVENT, onAnswer);
  element.dispatchEvent(
    new CustomEvent(QUESTION_EVENT, { composed: true, detail: JSON.stringify([question, values]) }),
  );
  window.removeEventListener(ANSWER_EVENT, onAnswer);
  return answer;
}
