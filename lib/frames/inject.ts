import browser from 'webextension-polyfill';

const FILES = { scout: 'content-scripts/scout.js', bridge: 'bridge.js', pageScript: 'page-script.js' };

/** Whether the script ran. A frame may be gone, or closed to extensions. */
export async function inject(script: keyof typeof FILES, tabId: number, frameId: number): Promise<boolean> {
  try {
    await browser.scripting.executeScript({
      target: { tabId, frameIds: [frameId] },
      files: [`/${FILES[script]}`],
      world: script === 'pageScript' ? 'MAIN' : 'ISOLATED',
      injectImmediately: true,
    });
    return true;
  } catch {
    return false;
  }
}
