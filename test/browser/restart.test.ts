import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { addClip, clipsIn } from '../harness/clips';
import { video, vtt } from '../harness/markup';
import { storedIn } from '../harness/transcripts';
import { useWorld } from '../harness/world';

const profile = mkdtempSync(join(tmpdir(), 'sidecue-profile-'));
afterAll(() => rmSync(profile, { recursive: true, force: true, maxRetries: 10 }));

const world = useWorld({ profile });
const { panel, open } = world;

test('what was kept is there after the browser has been killed and started on the same profile', async () => {
  await open(video());
  await panel.openFile('own.vtt', vtt([[5, 8, 'Spring tide.']]));
  await expect.poll(panel.cues).toEqual(['Spring tide.']);
  await addClip(panel, 'Moon', '5', '8');
  await expect.poll(storedIn(panel)).toMatchObject({ clips: [true] });

  await world.restart({ isKilled: true });
  await open(video());
  await expect.poll(panel.cues).toEqual(['Spring tide.']);
  await panel.click('Clips');
  await expect.poll(clipsIn(panel)).toEqual(['Moon']);
  const library = await world.openExtensionPage('library.html');
  await library.set('Search library', 'spring');
  await expect.poll(() => library.texts('mark')).toEqual(['Spring', 'Spring']);
});
