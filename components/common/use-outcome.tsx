import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { faultOf } from '@/lib/core/util/failure';
import { stringOf } from '@/lib/core/util/untrusted';
import { explain } from '@/lib/platform/i18n/messages';

type Attempt = (step: () => unknown, done?: string) => Promise<boolean>;

/** Runs steps that may take time, and gives the lines that say how the last one went. A step may give its own. */
export function useOutcome(describeFailure = (reason: string): string => reason): [Attempt, VNode] {
  const [outcome, setOutcome] = useState<{ done?: string; failure?: string }>({});
  const attempt: Attempt = async (step, done) => {
    setOutcome({});
    try {
      const result = await step();
      setOutcome({ done: done ?? stringOf(result) });
      return true;
    } catch (error) {
      setOutcome({ failure: describeFailure(explain(faultOf(error))) });
      return false;
    }
  };
  const lines = (
    <div class="outcome">
      <p role="status">{outcome.done}</p>
      <p role="alert" class="field-error">
        {outcome.failure}
      </p>
    </div>
  );
  return [attempt, lines];
}
