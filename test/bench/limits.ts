import { video } from '../harness/markup';
import { OVERSIZED, openOversized } from '../harness/oversized';
import { extensionMemory } from '../harness/process-memory';
import { driverOf, inChromium, ms, panelFor, SITE, target } from './support';

const MAX_WAIT = 5000;

await inChromium(async ({ session, server }) => {
  server.route(`${SITE}/lesson`, `<!doctype html>${video()}`);
  const { panel } = await panelFor(session, `${SITE}/lesson`);
  await panel.waitForSelector('[data-cue]');
  for (const [name, refusal, content] of OVERSIZED) {
    await openOversized(driverOf(panel), name, content);
    const began = performance.now();
    const isShown = (pattern) => new RegExp(pattern, 's').test(document.body.innerText);
    await panel.waitForFunction(isShown, { polling: 20 }, `${name}.*${refusal}`);
    const took = performance.now() - began;
    target(`${name} is refused in ${ms(took)}`, took <= MAX_WAIT);
  }
  console.log(
    `The extension's process held ${(await extensionMemory(session.browser, 'VmHWM')).toFixed(0)} MB at most`,
  );
});
