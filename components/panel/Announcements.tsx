import type { VNode } from 'preact';
import type { Feedback } from '@/lib/pages/panel/feedback';

/** Announces the result of the user's last action. A new element makes a screen reader repeat the same phrase. */
export function Announcements({ feedback }: { feedback: Feedback }): VNode {
  const announcement = feedback.announcement.value;
  return (
    <div class="visually-hidden" aria-live="polite">
      <p key={announcement}>{announcement.phrase}</p>
    </div>
  );
}
