import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { Failure } from '@/lib/core/util/failure';
import type { CallOptions } from '@/lib/pages/servers/call';
import { checkModel } from '@/lib/pages/servers/openai-api';
import { chosenEngine, ENGINES } from '@/lib/pages/speech-to-text/engines/engines';
import { explain, t } from '@/lib/platform/i18n/messages';
import {
  changeServer,
  chooseEngine,
  loadServers,
  type Server,
  serverNamed,
  servers,
  serversFault,
} from '@/lib/storage/servers';
import { Choice } from '../../common/Choice';
import { ServerFields } from '../fields/ServerFields';

async function testChat(server: Server, options: CallOptions): Promise<void> {
  const models = await checkModel(server, server.model.trim(), options);
  if (!server.model.trim()) throw new Failure('needsModel', models.slice(0, 8).join(', '));
}

function engineLabel(name: string): string {
  const label = ENGINES.find((engine) => engine.name === name)?.label ?? name;
  return typeof label === 'string' ? label : t(label.message);
}

export function ServersSection(): VNode | null {
  useEffect(() => void loadServers(), []);
  const all = servers.value;
  if (!all) return null;
  const { engine, server } = chosenEngine(all);
  return (
    <>
      <p class="hint">{t('recogniser.intro')}</p>
      <div role="alert">{serversFault.value && <p class="notice failure">{explain(serversFault.value)}</p>}</div>
      <Choice
        label={t('recogniser.engine')}
        value={engine.name}
        choices={ENGINES.map(({ name }) => name)}
        labelOf={engineLabel}
        onChange={(name) => void chooseEngine(name)}
      />
      <ServerFields
        key={engine.name}
        kind="recogniser"
        server={server}
        addressHint={engine.addressHint && t(engine.addressHint)}
        defaultModel={engine.defaultModel}
        onChange={(changes) => void changeServer(engine.name, changes, engine.defaults)}
        test={(...options) => engine.test(...options)}
      />
      <h3>{t('chat.title')}</h3>
      <ServerFields
        kind="chat"
        server={serverNamed(all, 'chat')}
        addressHint={t('addressHint.chat')}
        onChange={(changes) => void changeServer('chat', changes)}
        test={testChat}
      />
    </>
  );
}
