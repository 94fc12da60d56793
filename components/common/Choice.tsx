import type { VNode } from 'preact';
import { useId } from 'preact/hooks';
import { type MessageKey, t } from '@/lib/platform/i18n/messages';
import type { KeyOf, Preferences } from '@/lib/storage/preferences/declarations';
import { preferences, savePreferences } from '@/lib/storage/preferences/live';

interface Choices<Value> {
  choices: readonly Value[];
  labelOf(choice: Value): string;
}

interface Props<Value> extends Choices<Value> {
  label: string;
  value: Value;
  /** A warning about the present value. */
  warning?: string;
  onChange(value: Value): void;
}

/** A labelled select. A value that is not among the choices, as may happen after an import, is offered too. */
export function Choice<Value>({ label, value, choices, labelOf, warning, onChange }: Props<Value>): VNode {
  const id = useId();
  const offered = [...new Set([...choices, value])];
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <select
        id={id}
        value={String(value)}
        aria-describedby={warning && `${id}-warning`}
        onChange={({ currentTarget }) => onChange(offered[currentTarget.selectedIndex] as Value)}
      >
        {offered.map((choice) => (
          <option key={String(choice)} value={String(choice)}>
            {labelOf(choice)}
          </option>
        ))}
      </select>
      {warning && (
        <p class="field-error" id={`${id}-warning`}>
          {warning}
        </p>
      )}
    </div>
  );
}

/** The keys of the settings that have a label of their own. */
export type Labelled<Key extends string> = { [Name in Key]: `settings.${Name}` extends MessageKey ? Name : never }[Key];

type ChoiceKey = Labelled<KeyOf<string | number>>;

/** A `Choice` that is bound to a preference. */
export function ChoiceField<Key extends ChoiceKey>({
  name,
  ...choices
}: { name: Key } & Choices<Preferences[Key]>): VNode {
  return (
    <Choice
      label={t(`settings.${name as ChoiceKey}`)}
      value={preferences.value[name]}
      onChange={(value) => void savePreferences({ [name]: value })}
      {...choices}
    />
  );
}
