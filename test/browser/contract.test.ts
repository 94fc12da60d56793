import { expect, test } from 'vitest';
import { CONTRACT_CASES } from '../harness/contract-cases';
import { mediaState, near, useWorld } from '../harness/world';

const { server, panel, open, setPreference, badge, inFrame } = useWorld();

test.each(CONTRACT_CASES)('$name', async ({ service, page: markupFor, frame, lacks = [], loudness = 1 }) => {
  const page = await open(markupFor(server));
  const media = () => (frame ? inFrame(page, frame, mediaState) : page.evaluate(mediaState));
  const heard = () => page.evaluate(() => window.heard);
  const services = async () => (await panel.players()).map((name) => name.split(' · ').at(-1));
  await expect.poll(heard).toEqual(['ready']);
  await expect.poll(services).toEqual([service]);
  await expect.poll(badge).toBe('1');

  // Each command arrives in the protocol's own units, and the state after it comes back.
  await panel.click('Play');
  await expect.poll(async () => (await media()).time).toBeGreaterThan(0.3);
  await expect.poll(heard).toEqual(['ready', 'play']);
  await panel.click('Pause');
  await expect.poll(panel.state).toMatchObject({ paused: true });
  const volume = lacks.includes('Volume') ? 1 : 0.4;
  const expected = {
    time: near(20),
    paused: true,
    volume: near(volume),
    muted: !lacks.includes('Mute'),
    rate: lacks.includes('Speed') ? 1 : 1.5,
  };
  await panel.set('Seek', 20);
  if (!lacks.includes('Volume')) await panel.set('Volume', volume);
  await expect.poll(media).toMatchObject({ time: near(20), volume: near(volume * loudness) });
  if (!lacks.includes('Speed')) await panel.set('Speed', '1.5');
  if (!lacks.includes('Mute')) await panel.click('Mute');
  await expect.poll(media).toEqual({ ...expected, volume: near(volume * loudness) });
  await expect.poll(panel.state).toEqual(expected);
  for (const name of lacks)
    expect(await panel.read(name)).toMatchObject({ disabled: true, title: 'This player does not offer that.' });
  await expect.poll(heard).toEqual(['ready', 'play', 'pause']);

  // After a teardown the page's client still works, and a driver that attaches late catches up.
  await setPreference('sitesOff', ['course.test']);
  await expect.poll(badge).toBe('');
  await page.evaluate(() => clientPlay());
  await expect.poll(heard).toEqual(['ready', 'play', 'pause', 'play']);
  await setPreference('sitesOff', []);
  await panel.click('Pause');
  await expect.poll(media).toMatchObject({ paused: true });
  const { time } = await media();
  await expect.poll(panel.state).toMatchObject({ paused: true, time: expect.closeTo(time, 0) });
  await expect.poll(heard).toEqual(['ready', 'play', 'pause', 'play', 'pause']);

  await page.evaluate(() => document.body.replaceChildren());
  await expect.poll(panel.text).toContain('No player on this page');
});
