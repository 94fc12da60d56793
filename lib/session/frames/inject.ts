import browser from 'webextension-polyfill';
import { logError } from '@/lib/core/util/log';

const FILES = { scout: 'scout.js', bridge: 'bridge.js', mainWorld: 'main-world.js' };

/** Returns whether the script ran. A frame may be gone, or closed to extensions. */
export async function inject(script: keyof typeof FILES, tabId: number, frameId: number | 'all'): Promise<boolean> {
  try {
    await browser.scripting.executeScript({
      target: frameId === 'all' ? { tabId, allFrames: true } : { tabId, frameIds: [frameId] },
      files: [`/${FILES[script]}`],
      world: script === 'mainWorld' ? 'MAIN' : 'ISOLATED',
      injectImmediately: true,
    });
    return true;
  } catch (error) {
    logError(error);
    return false;
  }
}
