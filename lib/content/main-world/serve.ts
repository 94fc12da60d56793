import { ANSWER_EVENT, QUESTION_EVENT } from '@/lib/protocol/main-world';
import { QUESTIONS, type Question } from './queries';

const RUNNING = Symbol.for('sidecue.pageScript');

function answer(event: Event): void {
  try {
    const [question, values] = JSON.parse((event as CustomEvent<string>).detail) as [Question, unknown[]];
    const ask = QUESTIONS[question] as (element: unknown, ...values: unknown[]) => unknown;
    const detail = JSON.stringify(ask(event.composedPath()[0], ...values));
    window.dispatchEvent(new CustomEvent(ANSWER_EVENT, { detail }));
  } catch {
    // An error here would reach the page's own error reporting. No answer means "not available".
  }
}

/** Answers the bridge's questions, in place of any page script that an earlier version left behind. */
export function serveQuestions(): void {
  const scope = window as { [RUNNING]?: AbortController };
  scope[RUNNING]?.abort();
  scope[RUNNING] = new AbortController();
  window.addEventListener(QUESTION_EVENT, answer, { capture: true, signal: scope[RUNNING].signal });
}
