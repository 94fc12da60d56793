import type { VNode } from 'preact';
import type { VeronaSession } from '@/lib/pages/panel/verona-session';
import { t } from '@/lib/platform/i18n/messages';
import { Switch } from '../common/Switch';
import { useOutcome } from '../common/use-outcome';
import { useRequested } from '../common/use-requested';

/** The change takes effect only once the page's frames have received it. */
const TIMEOUT_MS = 5000;

export function ControlSwitch({ session }: { session: VeronaSession }): VNode {
  const [attempt, outcome] = useOutcome();
  const [isOn, request] = useRequested(session.isControlled.value, TIMEOUT_MS);
  const isLocked = session.isLocked.value;
  const unlockedHint = isOn ? 'verona.controlling' : 'verona.observing';
  const change = (isAllowed: boolean): void => {
    request(isAllowed);
    void attempt(() => session.allowControl(isAllowed));
  };
  return (
    <div>
      <Switch
        label={t('verona.allow')}
        hint={t(isLocked ? 'verona.locked' : unlockedHint)}
        isOn={isOn && !isLocked}
        isDisabled={isLocked}
        onChange={change}
      />
      {outcome}
    </div>
  );
}
