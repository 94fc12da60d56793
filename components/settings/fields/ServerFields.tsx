import type { VNode } from 'preact';
import { useId } from 'preact/hooks';
import { canonicalLanguage } from '@/lib/core/util/languages';
import type { CallOptions } from '@/lib/pages/servers/call';
import { askToSend } from '@/lib/pages/servers/permission';
import { apiKeyOf, serverUrl } from '@/lib/pages/servers/server-url';
import { t } from '@/lib/platform/i18n/messages';
import type { Server } from '@/lib/storage/servers';
import { useOutcome } from '../../common/use-outcome';

const TEST_TIMEOUT_MS = 60_000;

interface FieldProps {
  label: string;
  value: string;
  hint?: string;
  error?: string | false;
  placeholder?: string;
  isSecret?: boolean;
  onInput(value: string): void;
  onBlur?(): void;
}

function TextField({ label, value, hint, error, placeholder, isSecret, onInput, onBlur }: FieldProps): VNode {
  const id = useId();
  return (
    <div class="text-field">
      <label for={id}>{label}</label>
      <input
        id={id}
        {...(isSecret ? { type: 'password' } : { type: 'text' })}
        dir="ltr"
        autocomplete="off"
        spellcheck={false}
        value={value}
        placeholder={placeholder}
        aria-invalid={Boolean(error)}
        aria-describedby={`${id}-about`}
        onInput={({ currentTarget }) => onInput(currentTarget.value)}
        onBlur={onBlur}
      />
      <p id={`${id}-about`} class={error ? 'field-error' : 'hint'}>
        {error || hint}
      </p>
    </div>
  );
}

interface Props {
  kind: 'recogniser' | 'chat';
  server: Server;
  addressHint?: string;
  defaultModel?: string;
  onChange(changes: Partial<Server>): void;
  test(server: Server, options: CallOptions): Promise<unknown>;
}

export function ServerFields({ kind, server, addressHint, defaultModel, onChange, test }: Props): VNode {
  const [attempt, outcome] = useOutcome();

  const origin = serverUrl(server.address)?.origin ?? '';
  const isKeyForOtherOrigin = server.key.trim() !== '' && apiKeyOf(server) === '';

  // A key that was typed before the URL belongs to the first origin that is entered.
  const bindKeyToOrigin = (): void => {
    if (server.key && !server.keyOrigin) onChange({ keyOrigin: origin });
  };
  const testServer = async (): Promise<void> => {
    await askToSend(server, { hasContent: false });
    await test(server, { signal: AbortSignal.timeout(TEST_TIMEOUT_MS), retries: 0 });
  };
  return (
    <>
      <TextField
        label={t(`${kind}.address`)}
        value={server.address}
        hint={addressHint}
        error={server.address.trim() !== '' && !origin && t('failure.notAnAddress')}
        onInput={(address) => onChange({ address })}
        onBlur={bindKeyToOrigin}
      />
      <TextField
        label={t(`${kind}.model`)}
        value={server.model}
        placeholder={defaultModel}
        onInput={(model) => onChange({ model })}
      />
      {kind === 'recogniser' && (
        <TextField
          label={t('recogniser.language')}
          value={server.language}
          hint={t('recogniser.languageHint')}
          error={
            server.language.trim() !== '' &&
            !/^[a-z]{2,3}(-|$)/.test(canonicalLanguage(server.language) ?? '') &&
            t('languages.invalid', server.language)
          }
          onInput={(language) => onChange({ language })}
        />
      )}
      <TextField
        label={t(`${kind}.key`)}
        isSecret
        value={isKeyForOtherOrigin ? '' : server.key}
        hint={isKeyForOtherOrigin ? t('recogniser.otherKey', server.keyOrigin) : t('recogniser.keyHint')}
        onInput={(key) => onChange({ key, keyOrigin: key && origin })}
      />
      <div>
        <button type="button" class="button" onClick={() => void attempt(testServer, t('recogniser.works'))}>
          {t(`${kind}.test`)}
        </button>
        {outcome}
      </div>
    </>
  );
}
