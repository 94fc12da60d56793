import browser from 'webextension-polyfill';
import { onAbort } from '@/lib/core/util/lifetime';

const MAX_URLS = 1000;

/** Adds the URL of each POST, PUT or DELETE in a tab to `urls`. A page's own record of its requests has no method. */
export function collectActionUrls(tabId: number, urls: Set<string>, lifetime: AbortSignal): void {
  const onRequest = ({ method, url }: { method: string; url: string }): undefined => {
    if (['GET', 'HEAD', 'OPTIONS'].includes(method)) return;
    urls.add(url);
    const [oldest = ''] = urls;
    if (urls.size > MAX_URLS) urls.delete(oldest);
  };
  const { onBeforeRequest } = browser.webRequest;
  onBeforeRequest.addListener(onRequest, { tabId, urls: ['<all_urls>'], types: ['xmlhttprequest'] });
  onAbort(lifetime, () => onBeforeRequest.removeListener(onRequest));
}
