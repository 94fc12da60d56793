import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { Failure } from '@/lib/core/util/failure';
import type { CallOptions } from '@/lib/pages/servers/call';
import { checkModel } from '@/lib/pages/servers/openai-api';
import { ENGINES } from '@/lib/pages/speech-to-text/engines/engines';
import { USUAL_MODEL } from '@/lib/pages/speech-to-text/engines/openai';
import { explain, t } from '@/lib/platform/i18n/messages';
import { changeServers, type EngineName, loadServers, type Server, servers, serversFault } from '@/lib/storage/servers';
import { Choice } from '../fields/Choice';
import { ServerFields } from '../fields/ServerFields';

async function testChat(server: Server, line: CallOptions): Promise<void> {
  const models = await checkModel(server, server.model.trim(), line);
  if (!server.model.trim()) throw new Failure('needsModel', models.slice(0, 8).join(', '));
}

export function ServersSection(): VNode | null {
  useEffect(() => void loadServers(), []);
  const all = servers.value;
  if (!all) return null;
  return (
    <>
      <p class="hint">{t('recogniser.intro')}</p>
      <div role="alert">{serversFault.value && <p class="notice failure">{explain(serversFault.value)}</p>}</div>
      <Choice
        label={t('recogniser.engine')}
        value={all.engine}
        choices={Object.keys(ENGINES) as EngineName[]}
        labelOf={(engine) => t(`engine.${engine}`)}
        onChange={(engine) => void changeServers((before) => ({ ...before, engine }))}
      />
      <ServerFields
        key={all.engine}
        name={all.engine}
        server={all[all.engine]}
        usualModel={all.engine === 'openai' ? USUAL_MODEL : undefined}
        test={(server, line) => ENGINES[all.engine].test(server, line)}
      />
      <h3>{t('chat.title')}</h3>
      <ServerFields name="chat" server={all.chat} test={testChat} />
    </>
  );
}
