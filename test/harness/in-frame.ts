import { waitFor } from '@/scripts/browsers/session';

/**
 * Runs a function in the page's own world, in the frame of the tab at `tabAddress` whose address has `part` in it,
 * or with an empty `part` in the top frame.
 * It goes through the browser's scripting API from an extension page, because Puppeteer now and then fails to attach
 * to a frame in another process.
 */
export async function runInFrame(view, tabAddress, part, task, values, world = 'MAIN') {
  const findTarget = async (address, text) => {
    const tab = (await chrome.tabs.query({})).findLast(({ url }) => url === address);
    const frames = await chrome.webNavigation.getAllFrames({ tabId: tab.id });
    const frame = frames.find(({ url, frameId }) => (text ? frameId > 0 && url.includes(text) : frameId === 0));
    return frame && { tabId: tab.id, frameIds: [frame.frameId] };
  };
  const target = await waitFor(`a frame at ${part}`, () => view.evaluate(findTarget, tabAddress, part));
  const func = `async () => {
    try { return JSON.stringify({ value: await (${task})(...${JSON.stringify(values)}) }); }
    catch (error) { return JSON.stringify({ error: String(error) }); }
  }`;
  const run = new Function(
    'target',
    `return chrome.scripting.executeScript({ target, world: '${world}', func: ${func} })`,
  );
  const [{ result }] = await view.evaluate(run, target);
  const { value, error } = JSON.parse(result);
  if (error) throw new Error(error);
  return value;
}
