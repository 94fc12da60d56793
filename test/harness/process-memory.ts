import { readFileSync } from 'node:fs';

/** In MB, a field of Linux's account of Chromium's extension process. It includes buffers outside the heap. */
export async function extensionMemory(browser, field) {
  const devTools = await browser.target().createCDPSession();
  const { processInfo } = await devTools.send('SystemInfo.getProcessInfo');
  await devTools.detach();
  const { id } = processInfo.find((info) =>
    readFileSync(`/proc/${info.id}/cmdline`, 'utf8').includes('--extension-process'),
  );
  return Number(new RegExp(`${field}:\\s+(\\d+)`).exec(readFileSync(`/proc/${id}/status`, 'utf8'))[1]) / 1024;
}
