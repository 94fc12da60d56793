import browser from 'webextension-polyfill';
import { randomId } from '@/lib/core/util/random-id';

let pendingRunId: Promise<string> | undefined;

/** An id for this run of the browser. It is in session storage, which is reset whenever tab ids are. */
function browserRunId(): Promise<string> {
  pendingRunId ??= navigator.locks.request('run', async () => {
    const { runId: stored } = await browser.storage.session.get('runId');
    const id = typeof stored === 'string' ? stored : randomId();
    await browser.storage.session.set({ runId: id });
    return id;
  }) as Promise<never>;
  return pendingRunId;
}

/** Returns an id for a tab that, unlike its tab id, is not reused after the browser restarts. */
export async function visitOf(tabId: number): Promise<string> {
  return `${await browserRunId()} ${tabId}`;
}

/** Returns the tab id of a visit, or undefined if the browser has restarted since. */
export async function tabOf(visit = ''): Promise<number | undefined> {
  const [id, tabId] = visit.split(' ');
  return id === (await browserRunId()) ? Number(tabId) : undefined;
}
