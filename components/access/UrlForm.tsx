import type { VNode } from 'preact';
import { t } from '@/lib/platform/i18n/messages';
import { submitting } from '../common/submitting';

interface Props {
  label: string;
  action: string;
  /** Gives whether the address was taken. If not, the form keeps what was typed. */
  onUrl(typed: string): Promise<boolean>;
}

export function UrlForm({ label, action, onUrl }: Props): VNode {
  return (
    <form class="address-form" onSubmit={submitting(onUrl)}>
      <label>
        <span class="hint">{label}</span>
        <input type="text" name="typed" inputMode="url" dir="ltr" required />
      </label>
      <button type="submit" class="button">
        {action}
      </button>
    </form>
  );
}

export function OwnVersion({ name, onRemove }: { name: string; onRemove(): void }): VNode {
  return (
    <button type="button" class="button" onClick={onRemove}>
      {t('add.remove', name)}
    </button>
  );
}

/** For an address that was typed on another site. */
export function UseHere({ name, onUse }: { name: string; onUse(): void }): VNode {
  return (
    <div class="use-here">
      <p>{t('access.typedElsewhere', name)}</p>
      <button type="button" class="button" onClick={onUse}>
        {t('access.useHere')}
      </button>
    </div>
  );
}
