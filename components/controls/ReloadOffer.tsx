import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { timeAt } from '@/lib/core/timeline/clock';
import { clockTime } from '@/lib/core/timeline/format-time';
import { parseTypedTime } from '@/lib/core/timeline/typed-time';
import { t } from '@/lib/platform/i18n/messages';
import type { ControlProps } from './control-props';

/** With both routes closed the position cannot be read, so the user confirms it. */
export function ReloadOffer({ player, commands }: ControlProps): VNode {
  const [typed, setTyped] = useState(() => clockTime(timeAt(player.state.clock, Date.now())));
  const [isRefused, setIsRefused] = useState(false);
  const reload = (event: Event): void => {
    event.preventDefault();
    const time = parseTypedTime(typed);
    setIsRefused(time === undefined);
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
        aria-invalid={isRefused}
        onInput={({ currentTarget }) => setTyped(currentTarget.value)}
      />
      <button type="submit" class="button primary">
        {t('reload.confirm')}
      </button>
      {isRefused && <p role="alert">{t('failure.notATime', typed)}</p>}
    </form>
  );
}
