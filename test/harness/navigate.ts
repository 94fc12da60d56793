import { waitFor } from '@/scripts/browsers/session';

/** Evaluates in a Chromium page without the user activation that Puppeteer's `evaluate` gives it. */
export async function peek(page, expression) {
  const devTools = await page.createCDPSession();
  try {
    return (await devTools.send('Runtime.evaluate', { expression, returnByValue: true })).result.value;
  } finally {
    await devTools.detach();
  }
}

/** Waits for the top document alone. Puppeteer's `goto` also waits for every frame, and can lose track of one. */
export async function navigate(page, url) {
  const { connection } = page.browser();
  if (connection) {
    await connection.send('browsingContext.navigate', { context: page.mainFrame()._id, url, wait: 'interactive' });
    return;
  }
  const devTools = await page.createCDPSession();
  await devTools.send('Page.navigate', { url });
  await devTools.detach();
  await waitFor(url, () => peek(page, `location.href === ${JSON.stringify(url)} && document.readyState !== 'loading'`));
}
