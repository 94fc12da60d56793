import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { faultOf } from '@/lib/core/util/failure';
import { explain } from '@/lib/platform/i18n/messages';

/** Runs the user's steps, and gives the line that says why the last one was refused. */
export function useAttempt(): [attempt: (step: () => void) => boolean, refusal: VNode] {
  const [reason, setReason] = useState('');
  const attempt = (step: () => void): boolean => {
    try {
      step();
      setReason('');
      return true;
    } catch (error) {
      setReason(explain(faultOf(error)));
      return false;
    }
  };
  const refusal = (
    <p class="refusal" role="alert">
      {reason}
    </p>
  );
  return [attempt, refusal];
}
