import browser from 'webextension-polyfill';
import { Failure } from '@/lib/core/util/failure';
import type { Server } from '@/lib/storage/servers';
import { apiKeyOf } from './server-url';

/**
 * Asks for Firefox's own consent to send the kinds of data that the manifest declares. Call this directly from the
 * user's click.
 */
export async function askToSend(server: Server, { hasContent }: { hasContent: boolean }): Promise<void> {
  const kinds = [hasContent && 'websiteContent', apiKeyOf(server) && 'authenticationInfo'].filter(Boolean);
  if (!import.meta.env.FIREFOX || kinds.length === 0) return;
  const wanted = { data_collection: kinds } as browser.Permissions.Permissions;
  const isGranted = await browser.permissions.request(wanted).catch(() => browser.permissions.contains(wanted));
  if (!isGranted) throw new Failure('sendingNotAllowed');
}
