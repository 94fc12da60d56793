import browser from 'webextension-polyfill';
import { randomId } from '@/lib/core/util/random-id';

let run: Promise<string> | undefined;

/** Tab ids start afresh with the browser, and its session storage does too. */
function runId(): Promise<string> {
  run ??= navigator.locks.request('run', async () => {
    const { runId: known } = await browser.storage.session.get('runId');
    const id = typeof known === 'string' ? known : randomId();
    await browser.storage.session.set({ runId: id });
    return id;
  }) as Promise<never>;
  return run;
}

/** A name for a tab that no tab of another run of the browser has. */
export async function visitOf(tabId: number): Promise<string> {
  return `${await runId()} ${tabId}`;
}

/** Undefined for a visit of an earlier run. */
export async function tabOf(visit = ''): Promise<number | undefined> {
  const [id, tabId] = visit.split(' ');
  return id === (await runId()) ? Number(tabId) : undefined;
}
