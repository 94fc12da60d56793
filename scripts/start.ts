/** `npm start`: builds Sidecue, and opens the demo with it. */
import { build } from 'wxt';
import { demoOptions, exitWith, withDemo } from './demo/browser';

async function start(): Promise<void> {
  const options = demoOptions();
  await build({ browser: options.target });
  await withDemo(options, async ({ url, show, closed }) => {
    await show();
    if (options.headless) return;
    console.log(`\nThe demo is at ${url}. Close the browser or press Ctrl+C to stop.`);
    await closed;
  });
}

start().catch(exitWith);
