import { sendToBackground } from '@/lib/platform/messaging';
import type { ToBackground } from '@/lib/protocol/runtime-messages';

const MAX_TRIES = 3;
/** For each subject, the latest request. An older one is not sent again after it. */
const latest = new Map<string, ToBackground>();

/** The background may be stopped in the middle of a save. It then gives no answer, and the next message wakes it. */
export async function storeInBackground(
  request: Extract<ToBackground, { type: 'savePosition' | 'saveFocusRecords' }>,
  subject: string,
): Promise<void> {
  const key = request.type + subject;
  latest.set(key, request);
  for (let tries = 0; tries < MAX_TRIES && latest.get(key) === request; tries++)
    if (await sendToBackground(request)) break;
  if (latest.get(key) === request) latest.delete(key);
}
