import { expect, test } from 'vitest';
import { captions, track, video } from '../../harness/markup';
import { OVERSIZED, openOversized } from '../../harness/oversized';
import { extensionMemory } from '../../harness/process-memory';
import { openWithCues } from '../../harness/transcripts';
import { SITE, useWorld } from '../../harness/world';

/** A page or worker that needs more is ended by the browser, which fails the test. */
const world = useWorld({ heapMegabytes: 256 });
const { server, panel, open } = world;

test('each limit is refused by name with 256 MB of heap, and the transcript on show stays', async () => {
  // Its half minute passes while the rest is tried.
  server.route('https://slow.test/hangs.vtt', () => undefined);
  await open(video('Slow', track('/hangs.vtt'), '/media/recap.webm'), { address: 'https://slow.test/' });
  const waiting = await world.openExtensionPage(`sidepanel.html?tab=${await world.activeTabId()}`);

  const endless = (_, response) => {
    const more = () => response.destroyed || response.write(Buffer.alloc(2 ** 20, 'x'), more);
    more();
  };
  server.route(`${SITE}/endless.vtt`, endless);
  await openWithCues(world, [[0, 5, 'Still here.']], { more: track('/endless.vtt', 'label="Endless"') });
  for (const [name, refusal, content] of OVERSIZED) {
    await openOversized(panel, name, content);
    await expect.poll(panel.text).toMatch(new RegExp(`${name}.*${refusal}`));
    expect(await panel.cues()).toEqual(['Still here.']);
  }
  await panel.set('Track', 'Endless');
  await expect.poll(panel.text).toMatch(/did not load.*limit of 64 MB/);
  // The heap's cap does not hold for buffers, such as those that a .docx is unpacked into.
  if (process.platform === 'linux') expect(await extensionMemory(world.session().browser, 'VmHWM')).toBeLessThan(1000);

  await waiting.page.bringToFront();
  await expect.poll(waiting.text).toContain('The server did not answer within the limit of 30 seconds.');
  server.route('https://slow.test/hangs.vtt', captions([[0, 5, 'At last.']]));
  await waiting.click('Try again');
  await expect.poll(waiting.cues).toEqual(['At last.']);
});
