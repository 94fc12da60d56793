import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { timeAt } from '@/lib/core/timeline/clock';
import { clockTime } from '@/lib/core/timeline/format-time';
import { parseTypedTime } from '@/lib/core/timeline/typed-time';
import { t } from '@/lib/platform/i18n/messages';
import type { ControlProps } from './control-props';

/** Offers to reload an embed with its API on. No route can read the position until then, so the user confirms it. */
export function ReloadOffer({ player, commands }: ControlProps): VNode {
  const [typed, setTyped] = useState(() => clockTime(timeAt(player.state.clock, Date.now())));
  const [isInvalid, setIsInvalid] = useState(false);
  const reload = (event: Event): void => {
    event.preventDefault();
    const time = parseTypedTime(typed);
    setIsInvalid(time === undefined);
    if (time !== undefined) commands.run('reloadWithApi', time);
  };
  return (
    <form class="notice reload-offer" onSubmit={reload}>
      <p>{t('reload.why')}</p>
      <label for="resume-at">{t('reload.resumeAt')}</label>
      <input
        id="resume-at"
        type="text"
        size={7}
        value={typed}
        aria-invalid={isInvalid}
        onInput={({ currentTarget }) => setTyped(currentTarget.value)}
      />
      <button type="submit" class="button primary">
        {t('reload.confirm')}
      </button>
      {isInvalid && <p role="alert">{t('failure.notATime', typed)}</p>}
    </form>
  );
}
