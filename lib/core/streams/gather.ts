import { faultOf } from '@/lib/core/util/failure';

const CONCURRENCY = 4;
/** A server that has stopped responding would otherwise cost the whole timeout for each remaining segment. */
const MAX_TIMEOUTS_IN_A_ROW = 8;
const LIMIT_CODES = new Set(['tooLarge', 'tooManySegments', 'tooManyCues']);

/**
 * Loads a few items at a time, and returns the results in order, without the items that failed.
 * @throws At once if a limit is exceeded, and the first item's failure if nothing could be loaded.
 */
export async function gather<Item, Result>(
  items: readonly Item[],
  load: (item: Item) => Promise<Result>,
): Promise<Result[]> {
  const outcomes: PromiseSettledResult<Result>[] = [];
  // The workers share this iterator, so each item is loaded once.
  const remaining = items.entries();
  let timeouts = 0;
  let isStopped = false;

  async function work(): Promise<void> {
    for (const [index, item] of remaining) {
      if (isStopped) return;
      try {
        outcomes[index] = { status: 'fulfilled', value: await load(item) };
        timeouts = 0;
      } catch (reason) {
        outcomes[index] = { status: 'rejected', reason };
        const { code } = faultOf(reason);
        if (code === 'timeout') {
          timeouts++;
          if (timeouts >= MAX_TIMEOUTS_IN_A_ROW) isStopped = true;
        }
        if (LIMIT_CODES.has(code)) {
          isStopped = true;
          throw reason;
        }
      }
    }
  }

  await Promise.all(Array.from({ length: CONCURRENCY }, work));
  const results = outcomes.filter((outcome) => outcome.status === 'fulfilled').map(({ value }) => value);
  if (results.length === 0 && outcomes[0]?.status === 'rejected') throw outcomes[0].reason;
  return results;
}
