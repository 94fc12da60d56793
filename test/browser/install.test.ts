import { expect, test } from 'vitest';
import { UNDISTURBED_HOST, veronaHost, veronaPlayer } from '../doubles/verona';
import { FIRST_CUE, iframe, video } from '../harness/markup';
import { receiverPage } from '../harness/playerjs';
import { useWorld } from '../harness/world';

const world = useWorld({ install: false });
const { server, panel, inFrame } = world;

test('tabs that were open before the install work with no reload, and a running test is not disturbed', async () => {
  server.route('https://modules.test/player', veronaPlayer());
  server.route('https://player.test/embed', receiverPage());
  const page = await world.open(
    video() + veronaHost('src="https://modules.test/player"') + iframe('https://player.test/embed', 'title="Talk"'),
  );
  const verona = () => page.evaluate(() => received.filter((type) => type.startsWith('vo')));
  await expect.poll(verona).toEqual(UNDISTURBED_HOST);
  await expect.poll(() => page.evaluate(() => received.some((text) => text.includes('player.js')))).toBe(true);

  await world.session().install();
  await world.openPanel();
  await page.bringToFront();
  await expect.poll(panel.players).toEqual(['Lesson · Video', 'Talk · Player.js', 'Stand-in · Verona']);
  await expect.poll(panel.cues).toContain(FIRST_CUE);
  await expect.poll(world.badge).toBe('3');
  expect(await verona()).toEqual(UNDISTURBED_HOST);
  expect(await inFrame(page, 'modules.test', () => received)).toEqual(['vopStartCommand']);
});
