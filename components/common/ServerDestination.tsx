import type { VNode } from 'preact';
import browser from 'webextension-polyfill';
import { addressSpaceOf } from '@/lib/core/urls/fetch-rule';
import { urlOfServer } from '@/lib/pages/servers/server-url';
import { t } from '@/lib/platform/i18n/messages';
import type { Server } from '@/lib/storage/servers';

export function openServerSettings(): void {
  void browser.tabs.create({ url: browser.runtime.getURL('/options.html#section-servers') });
}

/** Says what will be sent and to which server, before the user agrees. */
export function ServerDestination({ server, what }: { server: Server; what: string }): VNode {
  const url = urlOfServer(server);
  const addressSpace = addressSpaceOf(url);
  return (
    <>
      <dl class="destination">
        <dt>{t('generate.what')}</dt>
        <dd>{what}</dd>
        <dt>{t('generate.where')}</dt>
        <dd>
          <bdi>{url.host}</bdi>
        </dd>
      </dl>
      <p>
        {t(`space.${addressSpace}`)}{' '}
        {addressSpace !== 'loopback' && url.protocol === 'http:' && t('generate.unencrypted')}
      </p>
    </>
  );
}
