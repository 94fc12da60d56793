import { faultOf } from '@/lib/core/util/failure';

const AT_ONCE = 4;
/** A server that has stopped answering would otherwise cost the whole timeout for each segment that is left. */
const MAX_TIMEOUTS_IN_A_ROW = 8;
const PAST_A_LIMIT = new Set(['tooLarge', 'tooManySegments', 'tooManyCues']);

/**
 * Loads a few items at a time, and gives the results in order, without those that failed.
 * @throws A passed limit at once, and the first failure if nothing could be loaded.
 */
export async function gather<Item, Result>(
  items: readonly Item[],
  load: (item: Item) => Promise<Result>,
): Promise<Result[]> {
  const outcomes: PromiseSettledResult<Result>[] = [];
  const queue = items.entries();
  let timeouts = 0;
  let isStopped = false;

  async function work(): Promise<void> {
    for (const [index, item] of queue) {
      if (isStopped) return;
      try {
        outcomes[index] = { status: 'fulfilled', value: await load(item) };
        timeouts = 0;
      } catch (reason) {
        outcomes[index] = { status: 'rejected', reason };
        const { code } = faultOf(reason);
        if (code === 'timeout' && ++timeouts >= MAX_TIMEOUTS_IN_A_ROW) isStopped = true;
        if (PAST_A_LIMIT.has(code)) {
          isStopped = true;
          throw reason;
        }
      }
    }
  }

  await Promise.all(Array.from({ length: AT_ONCE }, work));
  const results = outcomes.filter((outcome) => outcome.status === 'fulfilled').map(({ value }) => value);
  if (results.length === 0 && outcomes[0]?.status === 'rejected') throw outcomes[0].reason;
  return results;
}
