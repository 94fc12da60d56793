import type { VNode } from 'preact';
import { t } from '@/lib/platform/i18n/messages';
import { submitHandler } from '../common/submit-handler';

interface Props {
  label: string;
  action: string;
  /** Resolves to whether the URL was accepted. If it was not, the form keeps what was typed. */
  onUrl(typed: string): Promise<boolean>;
}

export function UrlForm({ label, action, onUrl }: Props): VNode {
  return (
    <form class="address-form" onSubmit={submitHandler(onUrl)}>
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

export function RemoveButton({ name, onRemove }: { name: string; onRemove(): void }): VNode {
  return (
    <button type="button" class="button" onClick={onRemove}>
      {t('add.remove', name)}
    </button>
  );
}

/** Offers to use, on this site too, a URL that was typed on another site. */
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
