import type { VNode } from 'preact';
import type { Panel } from '@/lib/pages/panel/panel';

/** Says what came of the user's last action. A new element makes a screen reader repeat an equal phrase. */
export function Announcements({ panel }: { panel: Panel }): VNode {
  const announcement = panel.feedback.announcement.value;
  return (
    <div class="visually-hidden" aria-live="polite">
      <p key={announcement}>{announcement.phrase}</p>
    </div>
  );
}
