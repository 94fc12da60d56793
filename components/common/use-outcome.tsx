import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { faultOf } from '@/lib/core/util/failure';
import { stringOf } from '@/lib/core/util/untrusted';
import { explain } from '@/lib/platform/i18n/messages';

/**
 * Starts `step` at once, and resolves to whether it succeeded. The message for a success is `done`, or else the string
 * that the step returns.
 */
type Attempt = (step: () => unknown, done?: string) => Promise<boolean>;

interface Options {
  describeFailure?(reason: string): string;
  /** For steps whose success is plain to see. The outcome is then one paragraph, with no status line. */
  failuresOnly?: boolean;
}

/** Returns a function that runs the user's steps, and the live regions that say how the last step went. */
export function useOutcome({ describeFailure = (reason) => reason, failuresOnly }: Options = {}): [Attempt, VNode] {
  const [outcome, setOutcome] = useState<{ done?: string; failure?: string }>({});
  const attempt: Attempt = async (step, done) => {
    setOutcome({});
    try {
      const result = await step();
      if (!failuresOnly) setOutcome({ done: done ?? stringOf(result) });
      return true;
    } catch (error) {
      setOutcome({ failure: describeFailure(explain(faultOf(error))) });
      return false;
    }
  };
  const regions = failuresOnly ? (
    <p class="refusal" role="alert">
      {outcome.failure}
    </p>
  ) : (
    <div class="outcome">
      <p role="status">{outcome.done}</p>
      <p role="alert" class="field-error">
        {outcome.failure}
      </p>
    </div>
  );
  return [attempt, regions];
}
