import { expect } from 'vitest';

/** Types a clip into the panel's form and saves it. */
export async function addClip(panel, title, start, end, more = {}) {
  await panel.click('Clips');
  await expect.poll(() => panel.read('Seek')).toMatchObject({ disabled: false });
  await panel.click('Add clip');
  for (const [name, value] of Object.entries({ Start: start, End: end, Title: title, ...more }))
    await panel.set(name, value);
  await panel.click('Save clip');
  await expect.poll(() => panel.texts('[aria-live]')).toEqual([`Saved: ${title}`]);
}

export const clipsIn = (panel) => () => panel.texts('.clip-rows .clip-play');

/** For a page: notes where each of its media stops in `window.stops`, and where it is sent in `window.seeks`. */
export const NOTE_STOPS = `<script>
  Object.assign(window, { stops: [], seeks: [] });
  addEventListener('pause', ({ target }) => stops.push(target.title), true);
  addEventListener('seeking', ({ target }) => seeks.push(target.currentTime), true);
</script>`;

/** Within 50 ms. */
export const exactly = (time) => expect.closeTo(time, 1);
