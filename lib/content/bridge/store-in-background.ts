import { sendToBackground } from '@/lib/platform/messaging';
import type { FrameRequests } from '@/lib/protocol/runtime-messages';

const MAX_TRIES = 3;

/** For each subject, the parameters of its latest save. An older save is not sent again after a newer one. */
const latest = new Map<string, unknown>();

/**
 * Sends a save to the background, and retries if there is no response. The background may be stopped in the middle of a
 * save, and the next message wakes it.
 */
export async function storeInBackground<Type extends 'savePosition' | 'saveFocusRecords'>(
  type: Type,
  params: FrameRequests[Type]['params'],
  subject: string,
): Promise<void> {
  const key = `${type} ${subject}`;
  latest.set(key, params);
  for (let tries = 0; tries < MAX_TRIES && latest.get(key) === params; tries++) {
    const isSaved = await sendToBackground<'savePosition' | 'saveFocusRecords'>(type, params);
    if (isSaved) break;
  }
  if (latest.get(key) === params) latest.delete(key);
}
