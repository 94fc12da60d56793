import type { VNode } from 'preact';
import browser from 'webextension-polyfill';
import { t } from '@/lib/i18n';
import { urlOfServer } from '@/lib/servers/address';
import { spaceOf } from '@/lib/sources/fetch-rule';
import type { Server } from '@/lib/storage/servers';

export function openServerSettings(): void {
  void browser.tabs.create({ url: browser.runtime.getURL('/options.html#section-servers') });
}

/** Names what is sent and where to, before the user agrees. */
export function Destination({ server, what }: { server: Server; what: string }): VNode {
  const url = urlOfServer(server);
  const space = spaceOf(url);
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
        {t(`space.${space}`)} {space !== 'loopback' && url.protocol === 'http:' && t('generate.unencrypted')}
      </p>
    </>
  );
}
