import type { VNode } from 'preact';
import { useId } from 'preact/hooks';
import { t } from '@/lib/platform/i18n/messages';
import type { KeyOf } from '@/lib/storage/preferences/declarations';
import { preferences, savePreferences } from '@/lib/storage/preferences/live';
import type { Labelled } from './Choice';

interface Props {
  label: string;
  hint?: string;
  isOn: boolean;
  isDisabled?: boolean;
  onChange(isOn: boolean): void;
}

export function Switch({ label, hint, isOn, isDisabled, onChange }: Props): VNode {
  const id = useId();
  return (
    <div>
      <label class="field switch">
        {label}
        <input
          type="checkbox"
          checked={isOn}
          disabled={isDisabled}
          aria-describedby={hint && id}
          onChange={({ currentTarget }) => onChange(currentTarget.checked)}
        />
      </label>
      {hint && (
        <p class="hint" id={id}>
          {hint}
        </p>
      )}
    </div>
  );
}

type SwitchKey = KeyOf<boolean>;

type FieldProps = { hint?: string } & (
  | { name: Labelled<SwitchKey>; label?: never }
  | { name: SwitchKey; label: string }
);

/** A `Switch` that is bound to a preference. */
export function SwitchField({ name, label, hint }: FieldProps): VNode {
  return (
    <Switch
      label={label ?? t(`settings.${name as Labelled<SwitchKey>}`)}
      hint={hint}
      isOn={preferences.value[name]}
      onChange={(isOn) => void savePreferences({ [name]: isOn })}
    />
  );
}
