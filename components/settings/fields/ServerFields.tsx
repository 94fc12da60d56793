import type { VNode } from 'preact';
import { useId } from 'preact/hooks';
import { canonicalLanguage } from '@/lib/core/util/languages';
import type { CallOptions } from '@/lib/pages/servers/call';
import { askToSend } from '@/lib/pages/servers/permission';
import { apiKeyOf, serverUrl } from '@/lib/pages/servers/server-url';
import { t } from '@/lib/platform/i18n/messages';
import { changeServers, type Server, type ServerName } from '@/lib/storage/servers';
import { useOutcome } from '../../common/use-outcome';

const TEST_TIME = 60_000;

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
  name: ServerName;
  server: Server;
  usualModel?: string;
  test(server: Server, line: CallOptions): Promise<unknown>;
}

export function ServerFields({ name, server, usualModel, test }: Props): VNode {
  const [attempt, outcome] = useOutcome();
  const change = (changes: Partial<Server>): void =>
    void changeServers((all) => ({ ...all, [name]: { ...all[name], ...changes } }));
  const origin = serverUrl(server.address)?.origin ?? '';
  const isForOther = server.key.trim() !== '' && apiKeyOf(server) === '';
  const group = name === 'chat' ? 'chat' : 'recogniser';
  const tryIt = async (): Promise<void> => {
    await askToSend(server, { hasContent: false });
    await test(server, { signal: AbortSignal.timeout(TEST_TIME), retries: 0 });
  };
  return (
    <>
      <TextField
        label={t(`${group}.address`)}
        value={server.address}
        hint={t(`addressHint.${name}`)}
        error={server.address.trim() !== '' && !origin && t('failure.notAnAddress')}
        onInput={(address) => change({ address })}
        onBlur={() => server.key && !server.keyOrigin && change({ keyOrigin: origin })}
      />
      <TextField
        label={t(`${group}.model`)}
        value={server.model}
        placeholder={usualModel}
        onInput={(model) => change({ model })}
      />
      {name !== 'chat' && (
        <TextField
          label={t('recogniser.language')}
          value={server.language}
          hint={t('recogniser.languageHint')}
          error={
            server.language.trim() !== '' &&
            !/^[a-z]{2,3}(-|$)/.test(canonicalLanguage(server.language) ?? '') &&
            t('languages.invalid', server.language)
          }
          onInput={(language) => change({ language })}
        />
      )}
      <TextField
        label={t(`${group}.key`)}
        isSecret
        value={isForOther ? '' : server.key}
        hint={isForOther ? t('recogniser.otherKey', server.keyOrigin) : t('recogniser.keyHint')}
        onInput={(key) => change({ key, keyOrigin: key && origin })}
      />
      <div>
        <button type="button" class="button" onClick={() => void attempt(tryIt, t('recogniser.works'))}>
          {t(`${group}.test`)}
        </button>
        {outcome}
      </div>
    </>
  );
}
